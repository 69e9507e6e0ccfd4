package dev.tiller.pntos.navigation.models;

import dev.tiller.blackboard.config.Setting;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Vector3;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The platform neither moves nor turns about the vertical. Roll and pitch rates are left out: people rock a standing
 * car, and zero velocity shows those gyros' biases anyway. The message only says when to apply it.
 */
record Standstill(
        @Setting(
                description = "Noise of the velocity at rest, which must cover the first creep.",
                unit = "m/s",
                min = 0.001,
                orElse = "0.05")
        double noiseMps,

        @Setting(
                description = "Noise of the turn rate at rest, averaged over half a second.",
                unit = "rad/s",
                min = 1e-9,
                orElse = "0.002")
        double turnNoiseRadps)
        implements SensorModel {
    private static final int TURN = 3;

    @Override
    public List<DriftBlock.Drift> ownStates() {
        return List.of();
    }

    @Override
    public Optional<StandardMeasurementModel> model(Object payload, Motion motion, double[] own) {
        Vector3 velocity = motion.solution().velocityNedMps();
        Vector3 down = motion.toPlatform(Cells.AXES.get(2));
        DMatrixRMaj jacobian = new DMatrixRMaj(TURN + 1, OWN);
        for (int i = 0; i < 3; i++) {
            jacobian.set(i, InertialErrors.VELOCITY + i, 1);
        }
        Cells.setRow(jacobian, TURN, InertialErrors.GYRO_BIAS, down);
        jacobian.set(
                TURN,
                InertialErrors.FORCE_SENSITIVITY,
                motion.toPlatform(motion.forces().forceNedMps2()).x());
        return Optional.of(StandardMeasurementModel.linear(
                Cells.column(
                        -velocity.x(),
                        -velocity.y(),
                        -velocity.z(),
                        motion.turnRadps().dot(down)),
                jacobian,
                Covariance.ofSigmas(noiseMps, noiseMps, noiseMps, turnNoiseRadps)
                        .toMatrix()));
    }
}
