package dev.tiller.pntos.navigation.inertial;

import dev.tiller.pntos.api.inertial.StandardInertialErrors;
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

    /**
     * The rotation vector of a step. The step before supplies the two-sample correction for coning: Savage, "Strapdown
     * inertial navigation integration algorithm design", J. Guidance 21 (1998), parts 1 and 2.
     */
    Vector3 turnRad(double seconds, Rates before) {
        return plusCross(turnRadps, seconds, before.turnRadps, turnRadps, seconds * seconds / 12);
    }

    /** The mean force of a step along the axes of its start, corrected for sculling in the same way. */
    Vector3 meanForceMps2(double seconds, Rates before) {
        Vector3 turned = plusCross(forceMps2, 1, turnRadps.plus(before.turnRadps, 1.0 / 6), forceMps2, seconds / 2);
        return plusCross(turned, 1, before.forceMps2, turnRadps, seconds / 12);
    }

    /** The force along the axes that the IMU has {@code laterS} after it was felt. */
    Vector3 forceAfterMps2(double laterS) {
        return plusCross(forceMps2, 1, turnRadps, forceMps2, -laterS);
    }

    /** Gives {@code scale · v + factor · (a × b)}. */
    private static Vector3 plusCross(Vector3 v, double scale, Vector3 a, Vector3 b, double factor) {
        return new Vector3(
                v.x() * scale + (a.y() * b.z() - a.z() * b.y()) * factor,
                v.y() * scale + (a.z() * b.x() - a.x() * b.z()) * factor,
                v.z() * scale + (a.x() * b.y() - a.y() * b.x()) * factor);
    }

    private static Vector3 correct(Vector3 measured, Vector3 bias, Vector3 scale) {
        return new Vector3(
                (measured.x() - bias.x()) / (1 + scale.x()),
                (measured.y() - bias.y()) / (1 + scale.y()),
                (measured.z() - bias.z()) / (1 + scale.z()));
    }
}
