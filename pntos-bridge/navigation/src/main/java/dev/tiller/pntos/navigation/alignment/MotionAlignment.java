package dev.tiller.pntos.navigation.alignment;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.inertial.StandardInertialErrors;
import dev.tiller.pntos.api.initialization.InertialInitializationStrategy;
import dev.tiller.pntos.api.initialization.InitialInertialSolution;
import dev.tiller.pntos.api.initialization.InitializationMotionNeeded;
import dev.tiller.pntos.api.initialization.InitializationStatus;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.earth.Rotations;
import dev.tiller.pntos.navigation.models.internal.Calibration;
import dev.tiller.pntos.navigation.models.internal.ImuErrors;
import dev.tiller.pntos.navigation.models.internal.WheelModel;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Aligns at rest or on the move, forwards or in reverse. Each attempt levels and then runs a {@link HeadingFilter}. At
 * rest attempts follow one another closely, so that the last starts just before the platform moves off; on the move one
 * is given up before the gyros' biases can tilt it far.
 */
final class MotionAlignment implements InertialInitializationStrategy {
    private static final double STEP_S = 0.2;
    private static final double LEVELLING_S = 1;
    private static final double ATTEMPT_S = 40;

    /** A hint that is not repeated within this time no longer holds. */
    private static final long HINT_NANOS = 800_000_000;

    /** What levelling may take for gravity. */
    private static final double DRIVING_MPS2 = 1.5;

    private static final double CREEPING_MPS2 = 0.1;

    /** The filter estimates lever arm and delays later; until then they are noise of this size. */
    private static final double LEVER_ARM_M = 1;

    private static final double DELAY_S = 0.2;
    private static final double GOOD_RAD = Math.toRadians(5);

    private final ImuErrors imu;
    private final Calibration prior;
    private final Leveller leveller;
    private final Course course;
    private final Optional<Angle> givenHeading;
    private final LatestFix latest = new LatestFix();
    private @Nullable HeadingFilter attempt;
    private @Nullable Geodetic origin;
    private boolean started;
    private long nowNanos;
    private long stillUntilNanos = Long.MIN_VALUE;
    private long wheelsUntilNanos = Long.MIN_VALUE;
    private double attemptS;
    private double headingDriftRad;
    private double stepS;
    private Vector3 stepGainMps = Vector3.ZERO;
    private Vector3 feltMps2 = Vector3.ZERO;
    private double stepHeadingRad;
    private double turnRadps;

    MotionAlignment(ImuErrors imu, WheelModel wheels, Calibration prior, Optional<Angle> givenHeading) {
        this.imu = imu;
        this.prior = prior;
        this.givenHeading = givenHeading;
        leveller = new Leveller(prior, imu.headingNoise());
        course = new Course(wheels, prior);
    }

    @Override
    public InitializationMotionNeeded motionNeeded() {
        return givenHeading.isPresent()
                ? InitializationMotionNeeded.ANY_MOTION
                : InitializationMotionNeeded.MOTION_NEEDED;
    }

    @Override
    public InitializationStatus status() {
        return solution().status();
    }

    @Override
    public void processMessage(Message message) {
        if (message.payload() instanceof Imu sample) {
            advance(sample);
        } else if (message.payload() instanceof Position fix) {
            position(fix);
        } else if (message.payload() instanceof Velocity velocity) {
            if (velocity.frame() == Velocity.Frame.NED && velocity.mps().isFinite()) {
                velocity(velocity);
            } else if (velocity.frame() == Velocity.Frame.SENSOR) {
                hint(velocity.mps());
            }
        }
    }

    private void advance(Imu sample) {
        double seconds = started ? (sample.timeNanos() - nowNanos) / 1e9 : 0;
        if (seconds < 0) {
            return;
        }
        started = true;
        nowNanos = sample.timeNanos();
        stepGainMps = stepGainMps.plus(leveller.advance(sample, seconds));
        stepS += seconds;
        attemptS += seconds;
        if (attemptS >= (attempt == null ? LEVELLING_S : ATTEMPT_S)) {
            restart(false);
        } else if (stepS >= STEP_S) {
            step();
        }
    }

    private void step() {
        double headingRad = leveller.attitude().headingRad();
        double turnedRad = Rotations.wrap(headingRad - stepHeadingRad);
        if (attempt != null) {
            attempt.propagate(stepS, stepGainMps, headingRad, turnedRad);
            if (attemptS < ATTEMPT_S - LEVELLING_S && nowNanos > stillUntilNanos) {
                leveller.forgetForces();
            }
        }
        feltMps2 = new Vector3(stepGainMps.x() / stepS, stepGainMps.y() / stepS, 0);
        turnRadps = turnedRad / stepS;
        headingDriftRad += leveller.gyroBiasSigmaRadps() * stepS;
        startStep();
    }

    private void startStep() {
        stepS = 0;
        stepGainMps = Vector3.ZERO;
        stepHeadingRad = leveller.attitude().headingRad();
    }

    private void restart(boolean atRest) {
        leveller.level();
        attempt = new HeadingFilter(imu, atRest, atRest ? CREEPING_MPS2 : DRIVING_MPS2, leveller.gyroBiasSigmaRadps());
        attemptS = 0;
        feltMps2 = Vector3.ZERO;
        startStep();
        if (atRest && origin != null) {
            attempt.position(Vector3.ZERO, latest.sigmaM(), 0, feltMps2);
        }
    }

    private void hint(Vector3 platformMps) {
        if (Double.isNaN(platformMps.x())) {
            wheelsUntilNanos = nowNanos + HINT_NANOS;
        } else if (platformMps.norm() == 0 && started) {
            boolean alsoJustBefore = nowNanos <= stillUntilNanos;
            stillUntilNanos = nowNanos + HINT_NANOS;
            leveller.stoodStill(alsoJustBefore);
            if (alsoJustBefore) {
                origin = latest.place();
                restart(true);
            }
        }
    }

    private void position(Position fix) {
        latest.position(fix);
        if (origin == null) {
            origin = Geodetic.of(fix);
        }
        if (attempt != null) {
            double speedMps = attempt.estimate(HeadingFilter.VELOCITY).norm();
            double unmodelledM = 0.2 + 0.03 * speedMps + LEVER_ARM_M * Math.abs(turnRadps);
            attempt.position(
                    origin.offsetTo(Geodetic.of(fix)), Math.hypot(latest.sigmaM(), unmodelledM), lagS(fix), feltMps2);
        }
    }

    private void velocity(Velocity fix) {
        latest.velocity(fix);
        if (attempt != null) {
            double unmodelledMps = 0.1 + DELAY_S * feltMps2.norm() + LEVER_ARM_M * Math.abs(turnRadps) / 2;
            attempt.velocity(
                    fix.mps(),
                    Math.hypot(LatestFix.horizontalSigma(fix.covariance()), unmodelledMps),
                    lagS(fix),
                    feltMps2);
        }
    }

    /** How long before the filter's last step a fix held. */
    private double lagS(AspnMessage fix) {
        return (nowNanos - fix.timeNanos()) / 1e9 - stepS;
    }

    @Override
    public InitialInertialSolution solution() {
        StandardInertialErrors errors =
                new StandardInertialErrors(prior.accelBiasMps2(), leveller.gyroBiasRadps(), Vector3.ZERO, Vector3.ZERO);
        double a = prior.accelBiasSigmaMps2();
        double g = leveller.gyroBiasSigmaRadps();
        Covariance errorCovariance = Covariance.ofSigmas(a, a, a, g, g, g);
        if (attempt == null || origin == null) {
            InitializationStatus status =
                    started ? InitializationStatus.INITIALIZING_COARSE : InitializationStatus.WAITING;
            return new InitialInertialSolution(null, errors, errorCovariance, status);
        }
        Optional<Angle> hinted = hintedTurn(attempt);
        Angle matched = attempt.turn();
        HeadingFilter best = attempt;
        Angle turn = Angle.UNKNOWN;
        if (hinted.isPresent() || matched.sigmaRad() < Math.PI) {
            best = attempt.knowing(hinted.orElse(new Angle(matched.rad(), Math.PI)));
            turn = best.turn();
        }
        return new InitialInertialSolution(
                new Message(pva(best, turn, origin), "alignment"),
                errors,
                errorCovariance,
                turn.sigmaRad() < GOOD_RAD
                        ? InitializationStatus.INITIALIZED_GOOD
                        : InitializationStatus.INITIALIZING_FINE);
    }

    /** What the user or the wheels say of the turn to north. */
    private Optional<Angle> hintedTurn(HeadingFilter filter) {
        Optional<Angle> given =
                givenHeading.map(heading -> new Angle(heading.rad(), Math.hypot(heading.sigmaRad(), headingDriftRad)));
        Optional<Angle> rolled = nowNanos <= wheelsUntilNanos
                ? course.turn(filter, stepHeadingRad, turnRadps, attemptS)
                : Optional.empty();
        return Stream.concat(given.stream(), rolled.stream()).min(Comparator.comparingDouble(Angle::sigmaRad));
    }

    private Pva pva(HeadingFilter filter, Angle turn, Geodetic from) {
        Quaternion toNorth = Quaternion.ofRotationVector(new Vector3(0, 0, turn.rad()));
        Vector3 hiddenMps2 = turn.sigmaRad() < Math.PI ? filter.estimate(HeadingFilter.TILT) : Vector3.ZERO;
        Quaternion levelling = Quaternion.ofRotationVector(
                new Vector3(hiddenMps2.y(), -hiddenMps2.x(), 0).times(1 / Leveller.GRAVITY_MPS2));
        Vector3 velocity = filter.estimate(HeadingFilter.VELOCITY);
        Geodetic place = from.plus(filter.estimate(HeadingFilter.POSITION).plus(velocity, stepS));
        Vector3 gainMps =
                toNorth.rotate(new Vector3(stepGainMps.x(), stepGainMps.y(), 0)).plus(hiddenMps2, stepS);
        double p = Math.hypot(filter.sigma(HeadingFilter.POSITION), LEVER_ARM_M + DELAY_S * velocity.norm());
        double v = Math.hypot(
                filter.sigma(HeadingFilter.VELOCITY),
                0.1 + DELAY_S * feltMps2.norm() + LEVER_ARM_M * Math.abs(turnRadps));
        double uncorrectedMps2 =
                filter.estimate(HeadingFilter.TILT).minus(hiddenMps2).norm();
        double tilt = Math.hypot(filter.sigma(HeadingFilter.TILT) + uncorrectedMps2, prior.accelBiasSigmaMps2())
                / Leveller.GRAVITY_MPS2;
        return new Pva(
                Header.NONE,
                nowNanos,
                place.latitudeRad(),
                place.longitudeRad(),
                latest.heightM(nowNanos),
                velocity.plus(gainMps).plus(new Vector3(0, 0, latest.downMps())),
                levelling.times(toNorth).times(leveller.attitude()).normalised(),
                Covariance.ofSigmas(
                        p, p, 2 * p, v, v, Math.hypot(v, 0.05 * velocity.norm()), tilt, tilt, turn.sigmaRad()));
    }
}
