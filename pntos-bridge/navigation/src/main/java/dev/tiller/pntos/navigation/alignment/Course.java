package dev.tiller.pntos.navigation.alignment;

import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.models.internal.Calibration;
import dev.tiller.pntos.navigation.models.internal.WheelModel;
import java.util.Optional;

/** A vehicle on wheels faces along its course or straight against it; the accelerometers, or its speed, say which. */
record Course(WheelModel wheels, Calibration prior) {
    /** Odds of about 20,000 to one. */
    private static final double CERTAIN = 10;

    /** How long the accelerometers have to object before speed alone decides, unless calibration knows forward. */
    private static final double HEARING_S = 4;

    /** The turn from the levelled frame, in which the platform has this heading and turn rate, to north. */
    Optional<Angle> turn(HeadingFilter filter, double headingRad, double turnRadps, double observedS) {
        Vector3 velocity = filter.estimate(HeadingFilter.VELOCITY);
        double speedMps = velocity.norm();
        double swingMps = turnRadps * (Math.abs(wheels.axleM()) + wheels.axleSigmaM());
        double sidewaysMps = Math.hypot(filter.sigma(HeadingFilter.VELOCITY), swingMps);
        if (speedMps < 4 * sidewaysMps) {
            return Optional.empty();
        }
        double forwardRad = Math.atan2(velocity.y(), velocity.x()) - headingRad - prior.travelYawRad();
        double logOdds = filter.logOdds(forwardRad);
        if (speedMps > wheels.maxReverseMps()) {
            int forward = prior.forwardSign() == 0 && observedS > HEARING_S ? 1 : prior.forwardSign();
            logOdds += forward * (CERTAIN + 1);
        }
        if (Math.abs(logOdds) < CERTAIN) {
            return Optional.empty();
        }
        return Optional.of(new Angle(
                logOdds > 0 ? forwardRad : forwardRad + Math.PI,
                Math.hypot(sidewaysMps / speedMps, prior.mountingSigmaRad())));
    }
}
