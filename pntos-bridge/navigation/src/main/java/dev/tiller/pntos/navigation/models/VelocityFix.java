package dev.tiller.pntos.navigation.models;

import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.config.Setting;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** A north-east-down velocity of an antenna. Its own state is the delay of its stamps. */
record VelocityFix(
        @Setting(
                description = "The antenna in the platform's frame: forward, right, down.",
                unit = "m",
                length = 3,
                orElse = "[0,0,0]")
        RealArray leverArmM,

        @Setting(description = "White noise, added to the claimed accuracy.", unit = "m/s", min = 0, orElse = "0.2")
        double noiseMps,

        @Setting(
                description = "Sigma of the delay left in the stamps, which the filter estimates.",
                unit = "s",
                min = 0,
                orElse = "0.2")
        double delaySigmaS,

        @Setting(
                description = "How far the receiver's smoothing blurs the time of a velocity.",
                unit = "s",
                min = 0,
                orElse = "0.1")
        double blurS)
        implements SensorModel {
    @Override
    public List<DriftBlock.Drift> ownStates() {
        return List.of(DriftBlock.Drift.walking(0, delaySigmaS, 0));
    }

    @Override
    public Optional<StandardMeasurementModel> model(Object payload, Motion motion, double[] own) {
        if (!(payload instanceof Velocity fix)
                || fix.frame() != Velocity.Frame.NED
                || !fix.mps().isFinite()) {
            return Optional.empty();
        }
        Pva at = motion.solution();
        Vector3 swing = at.attitude().rotate(motion.turnRadps().cross(Vector3.of(leverArmM.toArray(), 0)));
        Vector3 acceleration = motion.accelerationNedMps2();
        DMatrixRMaj jacobian = new DMatrixRMaj(3, OWN + 1);
        for (int i = 0; i < 3; i++) {
            jacobian.set(i, InertialErrors.VELOCITY + i, 1);
        }
        Cells.setColumn(jacobian, 0, OWN, acceleration.times(-1));
        return Optional.of(StandardMeasurementModel.linear(
                Cells.column(fix.mps().minus(at.velocityNedMps()).minus(swing).toArray()),
                jacobian,
                Cells.widened(fix.covariance(), Math.hypot(noiseMps, blurS * acceleration.norm()), Vector3.ZERO)));
    }
}
