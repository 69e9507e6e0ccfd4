package dev.tiller.pntos.runtime.mission;

import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.bt.Outcome;
import dev.tiller.bt.Overruns;
import dev.tiller.bt.TickException;
import dev.tiller.bt.Tree;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.PlatformIntegrationPlugin;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.runtime.controller.MissionClock;
import dev.tiller.pntos.runtime.controller.TimedPlugin;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Ticks a tree on mission time and broadcasts the best solution, each at its rate in the registry group {@code
 * mission}. The run ends when the tree succeeds or fails; when the run ends first, the tree is halted.
 */
public final class MissionPlugin implements PlatformIntegrationPlugin, TimedPlugin {
    private static final Duration WORKERS_LIMIT = Duration.ofSeconds(60);

    private final Tree tree;
    private final MissionClock clock;
    private final boolean lockstep;
    private final MissionSettings settings;
    private @Nullable Mediator mediator;
    private boolean waitsForWorkers = true;
    private long nextTickNanos = Long.MIN_VALUE;
    private long nextSolutionNanos = Long.MIN_VALUE;
    private volatile Outcome outcome = Outcome.HALTED;

    /**
     * Takes over a tree, and closes it at shutdown.
     *
     * @param tree built to read {@code clock}
     * @param lockstep whether to wait after each tick for workers and saves, which makes a run on recorded input give
     *     the same result at any speed
     */
    public MissionPlugin(Tree tree, MissionClock clock, boolean lockstep) {
        this.tree = tree;
        this.clock = clock;
        this.lockstep = lockstep;
        settings = Settings.read(tree.blackboard(), identifier(), "mission", MissionSettings.class);
    }

    @Override
    public String identifier() {
        return "mission";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        this.mediator = mediator;
        if (!lockstep) {
            tree.observe(new Overruns(
                    settings.tickNanos(), System::nanoTime, warning -> mediator.log(LoggingLevel.WARN, warning)));
        }
    }

    /** Sets the leaves up and returns; the controller then calls {@link #step}. */
    @Override
    public void takeControl(List<Plugin> plugins, Map<String, String> resources, @Nullable String initialConfig) {
        tree.setup();
    }

    @Override
    public long step(long nanos) {
        Mediator system = Objects.requireNonNull(mediator, "initPlugin comes first");
        clock.advanceTo(nanos);
        if (nanos >= nextTickNanos) {
            if (!tick(system)) {
                return FINISHED;
            }
            nextTickNanos = clock.nextMultipleOf(settings.tickNanos());
        }
        if (nanos >= nextSolutionNanos) {
            for (Optional<Message> solution : system.requestSolutions(List.of(nanos), null)) {
                solution.ifPresent(message -> system.broadcast(message, null, settings.solutionChannel()));
            }
            nextSolutionNanos = clock.nextMultipleOf(settings.solutionNanos());
        }
        return Math.min(nextTickNanos, nextSolutionNanos);
    }

    /** How the tree ended; HALTED if it has not ended by itself. Any thread may ask. */
    public Outcome outcome() {
        return outcome;
    }

    @Override
    public void shutdownPlugin() {
        tree.close();
    }

    private void awaitWorkers(Mediator system) {
        if (waitsForWorkers && !tree.awaitWorkers(WORKERS_LIMIT)) {
            waitsForWorkers = false;
            system.log(
                    LoggingLevel.WARN,
                    "A worker or a save took over " + WORKERS_LIMIT.toSeconds()
                            + " s. The run no longer waits for them, so its results may differ from the next run's.");
        }
    }

    /** True while the mission goes on. */
    private boolean tick(Mediator system) {
        try {
            outcome = switch (tree.tick()) {
                case SUCCESS -> Outcome.SUCCESS;
                case FAILURE -> Outcome.FAILURE;
                // A root that is skipped now may run later, when its precondition has changed.
                case RUNNING, IDLE, SKIPPED -> Outcome.HALTED;
            };
        } catch (TickException failure) {
            system.log(LoggingLevel.ERROR, String.valueOf(failure.getMessage()));
            outcome = Outcome.ERROR;
        }
        if (lockstep && outcome == Outcome.HALTED) {
            awaitWorkers(system);
        }
        return outcome == Outcome.HALTED;
    }
}
