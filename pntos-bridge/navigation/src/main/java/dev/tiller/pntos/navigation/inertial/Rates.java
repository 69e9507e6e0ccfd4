package dev.tiller.pntos.navigation.inertial;

import dev.tiller.pntos.api.inertial.StandardInertialErrors;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;

/**
 * What an IMU felt, on average, over one step.
 *
 * @param forceMps2 specific force along its axes
 * @param turnRadps turn rate against inertial space, about its axes
 */
record Rates(Vector3 forceMps2, Vector3 turnRadps) {
    Rates without(StandardInertialErrors errors) {
        return new Rates(
                correct(forceMps2, errors.accelBiasesMps2(), errors.accelScaleFactors()),
                correct(turnRadps, errors.gyroBiasesRadps(), errors.gyroScaleFactors()));
    }

    /** The force, resolved with the attitude that the platform had {@code agoS} before it had this one. */
    Vector3 forceNedMps2(Quaternion attitude, double agoS) {
        return attitude.rotate(new VectorSum()
                .add(forceMps2, 1)
                .addCross(turnRadps, forceMps2, -agoS)
                .take());
    }

    private static Vector3 correct(Vector3 measured, Vector3 bias, Vector3 scale) {
        return new Vector3(
                (measured.x() - bias.x()) / (1 + scale.x()),
                (measured.y() - bias.y()) / (1 + scale.y()),
                (measured.z() - bias.z()) / (1 + scale.z()));
    }
}
