package dev.tiller.pntos.navigation.alignment;

import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.RealArray;
import dev.tiller.pntos.api.inertial.StandardInertialErrors;
import dev.tiller.pntos.api.initialization.InertialInitializationStrategy;
import dev.tiller.pntos.api.initialization.InitialInertialSolution;
import dev.tiller.pntos.api.initialization.InitializationMotionNeeded;
import dev.tiller.pntos.api.initialization.InitializationStatus;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.inertial.StrapdownInertial;
import dev.tiller.pntos.navigation.models.internal.Calibration;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Starts from the user's state at the first IMU message, and carries it forward until somebody takes it. */
final class GivenState implements InertialInitializationStrategy {
    private static final double VELOCITY_SIGMA_MPS = 0.3;
    private static final double TILT_SIGMA_RAD = Math.toRadians(1);

    private final Given given;
    private final Calibration prior;
    private @Nullable StrapdownInertial inertial;
    private long startNanos;

    GivenState(Given given, Calibration prior) {
        this.given = given;
        this.prior = prior;
    }

    @Override
    public InitializationMotionNeeded motionNeeded() {
        return InitializationMotionNeeded.ANY_MOTION;
    }

    @Override
    public InitializationStatus status() {
        return inertial == null ? InitializationStatus.WAITING : InitializationStatus.INITIALIZED_GOOD;
    }

    @Override
    public void processMessage(Message message) {
        if (inertial != null) {
            inertial.processMessage(message);
        } else if (message.payload() instanceof Imu first) {
            startNanos = first.timeNanos();
            inertial = new StrapdownInertial(start(), Duration.ZERO, Duration.ZERO);
            inertial.correctSensorErrors(startNanos, errors());
        }
    }

    private Pva start() {
        RealArray place = given.position().orElseThrow();
        RealArray level = given.rollPitchDeg().orElseThrow();
        return new Pva(
                Header.NONE,
                startNanos,
                Math.toRadians(place.get(0)),
                Math.toRadians(place.get(1)),
                place.get(2),
                Vector3.of(given.velocityMps().toArray(), 0),
                Quaternion.ofEuler(
                        Math.toRadians(level.get(0)),
                        Math.toRadians(level.get(1)),
                        given.heading().orElseThrow().rad()),
                Covariance.NONE);
    }

    private StandardInertialErrors errors() {
        return new StandardInertialErrors(prior.accelBiasMps2(), prior.gyroBiasRadps(), Vector3.ZERO, Vector3.ZERO);
    }

    @Override
    public InitialInertialSolution solution() {
        double a = prior.accelBiasSigmaMps2();
        double g = prior.gyroBiasSigmaRadps();
        return new InitialInertialSolution(
                inertial == null ? null : carried(inertial), errors(), Covariance.ofSigmas(a, a, a, g, g, g), status());
    }

    private Message carried(StrapdownInertial running) {
        double seconds = (running.latestNanos() - startNanos) / 1e9;
        double turnedRad = prior.gyroBiasSigmaRadps() * seconds;
        double tilt = Math.hypot(TILT_SIGMA_RAD, turnedRad);
        double v = Math.hypot(VELOCITY_SIGMA_MPS, Leveller.GRAVITY_MPS2 * tilt * seconds);
        double p = Math.hypot(given.positionSigmaM(), v * seconds);
        double heading = Math.hypot(given.heading().orElseThrow().sigmaRad(), turnedRad);
        Pva now = (Pva) running.currentSolution().payload();
        return new Message(now.withCovariance(Covariance.ofSigmas(p, p, p, v, v, v, tilt, tilt, heading)), "alignment");
    }
}
