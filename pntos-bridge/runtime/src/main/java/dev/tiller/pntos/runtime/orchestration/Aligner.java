package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.Registry;
import dev.tiller.pntos.api.initialization.InertialInitializationStrategy;
import dev.tiller.pntos.api.initialization.InitialInertialSolution;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.navigation.models.InertialErrors;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/** One alignment in progress, and the keys that tell the mission how far it has come. */
final class Aligner {
    /** A sigma is news once it has changed by this share. */
    private static final double CHANGE = 0.05;

    private final Registry registry;
    private final InertialInitializationStrategy strategy;
    private double tiltDeg = Double.NaN;
    private double headingDeg = Double.NaN;

    Aligner(Registry registry, InertialInitializationStrategy strategy) {
        this.registry = registry;
        this.strategy = strategy;
        publish();
    }

    void process(Message message) {
        strategy.processMessage(message);
    }

    void publish() {
        Optional<Pva> found = pva(strategy.solution());
        show(tiltDeg(found), headingDeg(found));
    }

    /**
     * Hands the result over, unless it has become much worse than what the mission saw, as when an attempt has just
     * been given up. The keys are then unset, so that the next alignment is not judged by this one's figures.
     */
    Optional<InitialInertialSolution> finish() {
        InitialInertialSolution result = strategy.solution();
        Optional<Pva> found = pva(result);
        if (found.isEmpty() || headingDeg(found) > 2 * headingDeg || headingDeg(found) >= NavKey.UNKNOWN_DEG) {
            return Optional.empty();
        }
        try (KeyValueStore status = registry.batchStart(NavKey.TILT_SIGMA.group())) {
            status.remove(NavKey.TILT_SIGMA.key());
            status.remove(NavKey.HEADING_SIGMA.key());
        }
        return Optional.of(result);
    }

    /** Adds the attitude found so far to a solution that has none. */
    Pva withAttitude(Pva track) {
        Optional<Pva> found = pva(strategy.solution());
        if (found.isEmpty()) {
            return track;
        }
        DMatrixRMaj covariance = track.covariance().toMatrix();
        for (int i = InertialErrors.TILT; i < InertialErrors.TILT + 3; i++) {
            covariance.set(i, i, found.get().covariance().get(i, i));
        }
        return new Pva(
                track.header(),
                track.timeNanos(),
                track.latitudeRad(),
                track.longitudeRad(),
                track.heightM(),
                track.velocityNedMps(),
                found.get().attitude(),
                Covariance.of(covariance));
    }

    private void show(double tilt, double heading) {
        if (Math.abs(tilt - tiltDeg) <= CHANGE * tilt && Math.abs(heading - headingDeg) <= CHANGE * heading) {
            return;
        }
        tiltDeg = tilt;
        headingDeg = heading;
        try (KeyValueStore status = registry.batchStart(NavKey.TILT_SIGMA.group())) {
            status.set(NavKey.TILT_SIGMA.key(), Shown.brief(tilt));
            status.set(NavKey.HEADING_SIGMA.key(), Shown.brief(heading));
        }
    }

    private static Optional<Pva> pva(InitialInertialSolution result) {
        return Optional.ofNullable(result.solution()).map(message -> (Pva) message.payload());
    }

    private static double tiltDeg(Optional<Pva> found) {
        return Math.max(sigmaDeg(found, InertialErrors.TILT), sigmaDeg(found, InertialErrors.TILT + 1));
    }

    private static double headingDeg(Optional<Pva> found) {
        return sigmaDeg(found, InertialErrors.TILT + 2);
    }

    private static double sigmaDeg(Optional<Pva> found, int row) {
        return found.map(pva -> Math.min(
                        NavKey.UNKNOWN_DEG,
                        Math.toDegrees(Math.sqrt(pva.covariance().get(row, row)))))
                .orElse(NavKey.UNKNOWN_DEG);
    }
}
