package dev.tiller.pntos.navigation.fusion;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.EstimateWithCovariance;
import dev.tiller.pntos.api.initialization.EwcInitializationStrategy;
import dev.tiller.pntos.api.initialization.InitialEstimateWithCovariance;
import dev.tiller.pntos.api.initialization.InitializationMotionNeeded;
import dev.tiller.pntos.api.initialization.InitializationStatus;
import dev.tiller.pntos.aspn.Altitude;
import java.util.Optional;

/** Starts a height state from the mean of the first altitudes, each weighed by the accuracy that it claims. */
public final class MeanAltitude implements EwcInitializationStrategy {
    private final double wantedSigmaM;
    private double weight;
    private double weightedSumM;
    private long latestNanos;

    /** Makes a strategy that is good once it knows the height to this standard deviation. */
    public MeanAltitude(double wantedSigmaM) {
        this.wantedSigmaM = wantedSigmaM;
    }

    @Override
    public InitializationMotionNeeded motionNeeded() {
        return InitializationMotionNeeded.NO_MOTION;
    }

    @Override
    public InitializationStatus status() {
        if (weight == 0) {
            return InitializationStatus.WAITING;
        }
        return 1 / weight <= wantedSigmaM * wantedSigmaM
                ? InitializationStatus.INITIALIZED_GOOD
                : InitializationStatus.INITIALIZING_FINE;
    }

    @Override
    public void processMessage(Message message) {
        if (message.payload() instanceof Altitude altitude
                && Double.isFinite(altitude.altitudeM())
                && altitude.varianceM2() > 0) {
            weight += 1 / altitude.varianceM2();
            weightedSumM += altitude.altitudeM() / altitude.varianceM2();
            latestNanos = altitude.timeNanos();
        }
    }

    @Override
    public Optional<InitialEstimateWithCovariance> solution() {
        if (weight == 0) {
            return Optional.empty();
        }
        EstimateWithCovariance height = EstimateWithCovariance.ofSigmas(Math.sqrt(1 / weight));
        height.estimate().set(0, weightedSumM / weight);
        return Optional.of(new InitialEstimateWithCovariance(latestNanos, height, status()));
    }
}
