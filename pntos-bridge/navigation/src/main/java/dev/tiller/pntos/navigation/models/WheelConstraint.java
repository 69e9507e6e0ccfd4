package dev.tiller.pntos.navigation.models;

import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.models.internal.Calibration;
import dev.tiller.pntos.navigation.models.internal.WheelModel;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The fixed axle moves neither sideways nor up (Dissanayake and others, 2001). Its own states are the yaw and pitch of
 * the line of travel in the platform's frame, and how far ahead the axle is. The message only says when to apply it.
 */
record WheelConstraint(WheelModel settings, Calibration prior) implements SensorModel {
    private static final int YAW = 0;
    private static final int PITCH = 1;
    private static final int AXLE = 2;

    /** Load and camber move the line of travel slowly. */
    private static final double MOUNTING_WALK = 1e-4;

    @Override
    public List<DriftBlock.Drift> ownStates() {
        return List.of(
                DriftBlock.Drift.walking(prior.travelYawRad(), prior.mountingSigmaRad(), MOUNTING_WALK),
                DriftBlock.Drift.walking(prior.travelPitchRad(), prior.mountingSigmaRad(), MOUNTING_WALK),
                DriftBlock.Drift.walking(settings.axleM(), settings.axleSigmaM(), 0));
    }

    @Override
    public Optional<StandardMeasurementModel> model(Object payload, Motion motion, double[] own) {
        Vector3 ned = motion.solution().velocityNedMps();
        Vector3 velocity = motion.toPlatform(ned);
        DMatrixRMaj jacobian = new DMatrixRMaj(2, OWN + AXLE + 1);
        for (int angle = YAW; angle <= PITCH; angle++) {
            Vector3 forbidden = motion.solution()
                    .attitude()
                    .rotate(Cells.AXES.get(1 + angle).plus(Cells.AXES.get(0), -own[angle]));
            Cells.setRow(jacobian, angle, InertialErrors.VELOCITY, forbidden);
            Cells.setRow(jacobian, angle, InertialErrors.TILT, forbidden.cross(ned));
            jacobian.set(angle, OWN + angle, -velocity.x());
        }
        jacobian.set(YAW, OWN + AXLE, motion.turnRadps().z());
        return Optional.of(StandardMeasurementModel.linear(
                Cells.column(-velocity.y(), -velocity.z()),
                jacobian,
                Covariance.ofSigmas(settings.sidewaysMps(), settings.verticalMps())
                        .toMatrix()));
    }
}
