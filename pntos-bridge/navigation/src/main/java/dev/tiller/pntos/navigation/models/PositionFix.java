package dev.tiller.pntos.navigation.models;

import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.models.internal.PositionModel;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** A geodetic position of an antenna. Its own states are three of slow wander and the delay of its stamps. */
record PositionFix(PositionModel settings) implements SensorModel {
    private static final int DELAY = 3;

    @Override
    public List<DriftBlock.Drift> ownStates() {
        return List.of(wander(0), wander(1), wander(2), DriftBlock.Drift.walking(0, settings.delaySigmaS(), 0));
    }

    private DriftBlock.Drift wander(int axis) {
        return DriftBlock.Drift.wandering(settings.wanderM().get(axis), settings.wanderS());
    }

    /** What a receiver owns up to is seldom white, so it is taken to wander at least as far as it claims to err. */
    private double wanderScale(Covariance claimed, int axis) {
        double wanderM = settings.wanderM().get(axis);
        return claimed.size() == 3 && wanderM > 0 ? Math.max(1, Math.sqrt(claimed.get(axis, axis)) / wanderM) : 1;
    }

    @Override
    public Optional<StandardMeasurementModel> model(Object payload, Motion motion, double[] own) {
        if (!(payload instanceof Position fix)) {
            return Optional.empty();
        }
        Pva at = motion.solution();
        Vector3 antenna = at.attitude().rotate(Vector3.of(settings.leverArmM().toArray(), 0));
        Vector3 meanVelocity = at.velocityNedMps().plus(motion.accelerationNedMps2(), -own[DELAY] / 2);
        DMatrixRMaj jacobian = new DMatrixRMaj(3, OWN + DELAY + 1);
        for (int i = 0; i < 3; i++) {
            jacobian.set(i, InertialErrors.POSITION + i, 1);
            jacobian.set(i, OWN + i, wanderScale(fix.covariance(), i));
            Cells.setColumn(
                    jacobian, 0, InertialErrors.TILT + i, Cells.AXES.get(i).cross(antenna));
        }
        Cells.setColumn(jacobian, 0, OWN + DELAY, meanVelocity.times(-1));
        return Optional.of(StandardMeasurementModel.linear(
                Cells.column(Geodetic.of(at)
                        .offsetTo(Geodetic.of(fix))
                        .minus(antenna)
                        .toArray()),
                jacobian,
                Cells.widened(fix.covariance(), settings.noiseM(), meanVelocity.times(settings.jitterS()))));
    }
}
