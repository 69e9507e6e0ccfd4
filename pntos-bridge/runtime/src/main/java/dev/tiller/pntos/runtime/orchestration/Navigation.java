package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.SaveException;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.fusion.EstimateWithCovariance;
import dev.tiller.pntos.api.fusion.UpdateResult;
import dev.tiller.pntos.api.initialization.InitialInertialSolution;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.navigation.models.InertialErrors;
import dev.tiller.pntos.navigation.models.internal.Calibration;
import dev.tiller.pntos.navigation.models.internal.ImuErrors;
import dev.tiller.pntos.navigation.models.internal.WheelModel;
import dev.tiller.pntos.runtime.controller.Sensors;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The way of each message: to the inertial filter when it runs, and else to the track and the alignment. */
final class Navigation {
    /** The filter's step. The vehicle's errors are correlated for about this long, so more steps would add nothing. */
    static final long STEP_NANOS = 500_000_000;

    private static final Vector3 ROLLING = new Vector3(Double.NaN, 0, 0);

    private final Mediator mediator;
    private final Registry registry;
    private final Parts parts;
    private final ImuErrors imuModel;
    private final WheelModel wheelModel;
    private final Sources sources;
    private final Commands commands;
    private final Stillness stillness;
    private final SolutionKeys solutionKeys;
    private final TrackNavigator track;
    private ImuFeed feed = new ImuFeed();
    private Aligner aligner;
    private @Nullable InertialNavigator inertial;
    private long nowNanos = Long.MIN_VALUE;
    private long nextStepNanos = Long.MIN_VALUE;
    private long lastFixNanos = Long.MIN_VALUE;
    private boolean startWanted;
    private boolean atRest;
    private boolean diverged;
    private @Nullable String realignmentCause;

    Navigation(Mediator mediator, Parts parts) {
        this.mediator = mediator;
        this.parts = parts;
        registry = mediator.registry();
        imuModel = Settings.read(registry, ImuErrors.GROUP, ImuErrors.class);
        sources = new Sources(mediator);
        // Built only so that a faulty setting or a missing processor shows now, and not when the vehicle first moves.
        parts.engine(EstimateWithCovariance.ofSigmas(new double[InertialErrors.SIZE]), sources.aiding());
        wheelModel = Settings.read(registry, WheelModel.GROUP, WheelModel.class);
        commands = new Commands(registry, NavKey.RUN_INERTIAL.group());
        stillness = new Stillness(registry, sources.standstill);
        solutionKeys = new SolutionKeys(mediator);
        track = new TrackNavigator(parts, parts.gnssModel());
        aligner = new Aligner(registry, parts.alignment("alignment"));
        showInertial(false, null);
        if (Calibration.isSaved(registry)) {
            mediator.log(
                    LoggingLevel.INFO, "Starting from the saved calibration: biases and mounting angles are known.");
        }
    }

    void process(Message message, AspnMessage measurement) {
        Source source = sources.onChannel(message.source());
        if (source == null || !source.isOn()) {
            return;
        }
        nowNanos = Math.max(nowNanos, measurement.timeNanos());
        obey();
        noticeSilence();
        source.heard(measurement, atRest);
        if (!source.name.equals(Sensors.IMU)) {
            aid(source, message, measurement);
        } else if (measurement instanceof Imu imu) {
            advance(message, imu);
        }
        if (solutionKeys.isDue(nowNanos)) {
            solutionNow().ifPresent(solutionKeys::publish);
        }
    }

    Optional<Pva> solution(long nanos) {
        obey();
        return solutionAt(nanos);
    }

    private Optional<Pva> solutionAt(long nanos) {
        return inertial != null
                ? inertial.solution(nanos)
                : track.solution(nanos).map(aligner::withAttitude);
    }

    private Optional<Pva> solutionNow() {
        return solutionAt(nowNanos);
    }

    private Navigator navigator() {
        return inertial != null ? inertial : track;
    }

    private void obey() {
        if (commands.take(NavKey.RUN_INERTIAL)) {
            startWanted = commands.flag(NavKey.RUN_INERTIAL) && inertial == null;
            if (!commands.flag(NavKey.RUN_INERTIAL) && inertial != null) {
                realign(nowNanos, missionsReason());
            }
        }
        if (commands.take(NavKey.SAVE_CALIBRATION) && inertial != null) {
            try {
                inertial.calibration(wheelModel).save(registry);
            } catch (SaveException failure) {
                mediator.log(LoggingLevel.WARN, "The calibration was not saved. " + failure.getMessage());
            }
        }
    }

    private String missionsReason() {
        try (KeyValueStore status = registry.batchStart(NavKey.INERTIAL_REASON.group())) {
            return status.get(NavKey.INERTIAL_REASON.key(), String.class).orElse("the mission stopped the inertial");
        }
    }

    /** Nothing that integrates the IMU survives a gap longer than its model can bridge. */
    private void noticeSilence() {
        double silenceS = feed.silenceS(nowNanos);
        if (silenceS > imuModel.maxGapS()) {
            feed = new ImuFeed();
            realign(
                    nowNanos - Math.round(silenceS * 1e9),
                    String.format(
                            Locale.ROOT, "the IMU was silent for %.1f s (limit %.1f s)", silenceS, imuModel.maxGapS()));
        }
    }

    private void realign(long lastGoodNanos, String cause) {
        atRest = false;
        startWanted = false;
        aligner = new Aligner(registry, parts.alignment(null));
        if (inertial != null) {
            inertial.solution(lastGoodNanos).ifPresent(track::takeOver);
            inertial = null;
            realignmentCause = "realigned because " + cause;
            showInertial(false, cause);
        }
    }

    private void startInertial() {
        Optional<InitialInertialSolution> aligned = aligner.finish();
        if (aligned.isPresent()) {
            Optional<Pva> before = solutionNow();
            inertial = new InertialNavigator(parts, aligned.get(), imuModel, sources.aiding());
            startWanted = false;
            diverged = false;
            showInertial(true, null);
            if (realignmentCause != null) {
                solutionKeys.publishReset(before, solutionNow().orElseThrow(), realignmentCause);
            }
        }
    }

    private void showInertial(boolean running, @Nullable String stoppedBecause) {
        try (KeyValueStore status = registry.batchStart(NavKey.RUNNING.group())) {
            status.set(NavKey.RUNNING.key(), running);
            if (stoppedBecause != null) {
                status.set(NavKey.STOPPED_BECAUSE.key(), stoppedBecause);
            }
        }
    }

    private void advance(Message message, Imu imu) {
        feed.take(imu);
        if (inertial != null) {
            inertial.advance(imu, feed.lostS());
        } else {
            aligner.process(message);
        }
        if (startWanted) {
            startInertial();
        } else if (imu.timeNanos() >= nextStepNanos) {
            nextStepNanos = (Math.floorDiv(imu.timeNanos(), STEP_NANOS) + 1) * STEP_NANOS;
            step(imu.timeNanos());
        }
    }

    /** Applies what is known of the vehicle itself. */
    private void step(long nanos) {
        boolean quiet = stillness.isQuiet(feed, navigator(), nanos);
        double rattleRad = feed.takeRattleRad();
        if (inertial != null) {
            inertial.step(imuModel.aliasing() * rattleRad);
            atRest = quiet && offer(sources.standstill, knowledge(nanos, Velocity.Frame.NED, Vector3.ZERO));
            if (!atRest && sources.wheels.isOn()) {
                offer(sources.wheels, knowledge(nanos, Velocity.Frame.SENSOR, ROLLING));
            } else if (!atRest) {
                sources.wheels.passed();
            }
            inertial.feedBack();
        } else {
            atRest = quiet && sources.standstill.isWanted();
            track.expectRest(atRest);
            hintAlignment(nanos);
        }
        if (!quiet) {
            sources.standstill.passed();
        }
    }

    private void hintAlignment(long nanos) {
        if (atRest) {
            aligner.process(knowledge(nanos, Velocity.Frame.SENSOR, Vector3.ZERO));
            // While fixes come they are the witness of the standstill, which must not be its own.
            if (nanos > lastFixNanos + 4 * STEP_NANOS) {
                offer(sources.standstill, knowledge(nanos, Velocity.Frame.NED, Vector3.ZERO));
            }
        }
        // The course may be what misled the last alignment, as it does an IMU that faces backwards in a steady cruise.
        if (sources.wheels.isWanted() && !diverged) {
            aligner.process(knowledge(nanos, Velocity.Frame.SENSOR, ROLLING));
        }
        aligner.publish();
    }

    private static Message knowledge(long nanos, Velocity.Frame frame, Vector3 mps) {
        return new Message(new Velocity(Header.NONE, nanos, frame, mps, Covariance.NONE), "vehicle");
    }

    private void aid(Source source, Message message, AspnMessage measurement) {
        if (measurement instanceof Position && commands.take(NavKey.DIVERGED)) {
            diverged = true;
            reset(source, message, measurement, commands.text(NavKey.DIVERGED));
        } else if (source.commands.take(NavKey.RESET)) {
            reset(source, message, measurement, source.commands.text(NavKey.RESET));
        } else if (offer(source, message) && inertial == null) {
            aligner.process(message);
        }
        if (measurement instanceof Position && (source.wasFused() || track.isFollowing())) {
            lastFixNanos = nowNanos;
        }
    }

    private void reset(Source source, Message message, AspnMessage measurement, String cause) {
        Optional<Pva> before = solutionNow();
        navigator().resetTo(source, message, measurement).ifPresent(result -> source.compared(measurement, result));
        if (inertial == null && measurement instanceof Position) {
            aligner = new Aligner(registry, parts.alignment(null));
        }
        solutionNow().ifPresent(after -> solutionKeys.publishReset(before, after, cause));
    }

    private boolean offer(Source source, Message message) {
        AspnMessage measurement = (AspnMessage) message.payload();
        Optional<UpdateResult> result = navigator().update(source, message, measurement);
        result.ifPresent(compared -> source.compared(measurement, compared));
        return result.isPresent() && result.get().fused();
    }
}
