package dev.tiller.app;

import dev.tiller.app.ui.LiveViewPlugin;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.Origin;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Outcome;
import dev.tiller.bt.Tree;
import dev.tiller.bt.check.Checker;
import dev.tiller.bt.mission.Finding;
import dev.tiller.pntos.api.ControllerPlugin;
import dev.tiller.pntos.api.PlatformIntegrationPlugin;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.TransportPlugin;
import dev.tiller.pntos.api.UiPlugin;
import dev.tiller.pntos.runtime.controller.BlackboardRegistryPlugin;
import dev.tiller.pntos.runtime.controller.ConsoleLoggingPlugin;
import dev.tiller.pntos.runtime.controller.MissionClock;
import dev.tiller.pntos.runtime.controller.Pace;
import dev.tiller.pntos.runtime.controller.Sensors;
import dev.tiller.pntos.runtime.controller.StandardController;
import dev.tiller.pntos.runtime.mission.MissionPlugin;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Joins the parts of one run and gives the controller control. Nothing is written until every check has passed. */
final class Assembly {
    final Blackboard board;
    final RunLog log;
    final Plugins plugins;
    final MissionClock clock = new MissionClock();
    final ModeWatch modes = new ModeWatch(clock);
    private final Run run;
    private @Nullable StandardController standardController;
    private @Nullable MissionPlugin mission;

    Assembly(Run run, Blackboard board, Plugins plugins, RunLog log) {
        this.run = run;
        this.board = board;
        this.log = log;
        this.plugins = plugins;
    }

    RunResult run() {
        try (Tree tree = run.mission.build(board, clock::nanos)) {
            board.useClock(clock::nanos);
            Feed feed = run.source.open(this);
            Pace pace = paceOf(feed);
            boolean lockstep = pace.kind() == Pace.Kind.RECORDED;
            board.configure("/plugins/lockstep", lockstep, new Origin(Origin.Kind.DEFAULT, "the source", null));
            try (Outputs outputs = new Outputs(run, log, clock)) {
                modes.onChange(outputs::add);
                modes.onChange(run.listener::modeChanged);
                Steward steward =
                        new Steward(() -> prepare(tree, feed, pace, outputs), outputs, feed, clock, run.listener);
                mission = new MissionPlugin(tree, clock, lockstep);
                standardController = new StandardController(clock, pace);
                List<Plugin> standard = new ArrayList<>(
                        List.of(standardController, new ConsoleLoggingPlugin(run.listener::message), mission));
                standard.addAll(feed.navigates() ? Plugins.navigation() : List.of());
                standard.addAll(feed.plugins());
                List<Plugin> all = new ArrayList<>(List.of(new BlackboardRegistryPlugin(board), log, modes, steward));
                all.addAll(plugins.choose(standard, log));

                outputs.view().ifPresent(all::add);
                control(all, outputs);
                reportSilentSensors(pace);
                return new RunResult(
                        outcome(),
                        clock.elapsedSeconds(),
                        steward.solutions(),
                        modes.secondsByMode(),
                        counts(),
                        feed.score(),
                        outputs.finish());
            }
        }
    }

    <T> T inspect(Function<Tree, T> look) {
        try (Tree tree = run.mission.build(board, clock::nanos)) {
            Origin standIn = new Origin(Origin.Kind.DEFAULT, "inspection", null);
            board.configure("/plugins/inspecting", true, standIn);
            if (Sensors.channels(board).isEmpty()) {
                Sensors.STANDARD.forEach(sensor -> board.configure(Sensors.channelPath(sensor), sensor, standIn));
            }
            List<Plugin> all = new ArrayList<>(List.of(new BlackboardRegistryPlugin(board), modes));
            all.addAll(plugins.choose(Plugins.navigation(), log));
            all.removeIf(plugin -> plugin instanceof TransportPlugin
                    || plugin instanceof UiPlugin
                    || plugin instanceof ControllerPlugin
                    || plugin instanceof PlatformIntegrationPlugin);
            // With no transport there is no input, so the run is over as soon as everything is initialised.
            new StandardController(clock, Pace.FULL_SPEED).takeControl(all, Map.of(), null);
            return look.apply(tree);
        }
    }

    Outcome outcome() {
        return Objects.requireNonNull(mission).outcome();
    }

    boolean advanceTo(long nanos) {
        return Objects.requireNonNull(standardController).advanceTo(nanos);
    }

    /** Whether the tree uses keys that only an orchestration answers. */
    boolean missionWantsSensors() {
        return !board.keys(Pattern.compile("^/nav/(commands|sources|solution)/.*"))
                .isEmpty();
    }

    boolean isStopped() {
        return run.stopRequest.isDone();
    }

    private Pace paceOf(Feed feed) {
        if (feed.time() == Pace.Kind.RECORDED) {
            return Pace.recorded(run.speed.orElse(run.viewPort.isPresent() ? 1 : Double.POSITIVE_INFINITY));
        } else if (run.speed.isPresent()) {
            throw new InputException("--speed: only a log or the simulator can be paced. Leave it out.");
        }
        return feed.time() == Pace.Kind.LIVE ? Pace.LIVE : Pace.WALL_CLOCK;
    }

    private void prepare(Tree tree, Feed feed, Pace pace, Outputs outputs) {
        for (Finding warning : new Checker().requireSound(run.mission, tree)) {
            run.listener.message(warning.toString());
        }
        StraySettings.warnings(board).forEach(log::warn);
        List<Path> inputs = new ArrayList<>(run.inputs);
        inputs.addAll(feed.files());
        run.mission.sources().keySet().forEach(name -> inputs.add(Path.of(name)));
        outputs.open(tree, pace, inputs);
        run.listener.started(tree);
    }

    private void control(List<Plugin> all, Outputs outputs) {
        ControllerPlugin controller = all.stream()
                .filter(ControllerPlugin.class::isInstance)
                .map(ControllerPlugin.class::cast)
                .findFirst()
                .orElseThrow(() -> new InputException("/plugins/without: a run needs a controller. Leave it in."));
        all.remove(controller);
        var unused = run.stopRequest.thenRun(() -> {
            controller.shutdownPlugin();
            outputs.view().ifPresent(LiveViewPlugin::release);
        });
        controller.takeControl(List.copyOf(all), Map.of(), null);
    }

    private void reportSilentSensors(Pace pace) {
        Map<String, String> channels = Sensors.channels(board);
        if (pace.kind() != Pace.Kind.RECORDED || isStopped() || outcome() != Outcome.HALTED) {
            return;
        }
        if (!clock.isStarted() && !channels.isEmpty()) {
            throw new InputException("/sensors: no usable message came on " + String.join(", ", channels.values())
                    + ". Check that the configuration belongs to this input.");
        }
        channels.forEach((sensor, channel) -> {
            if (clock.isStarted()
                    && board.peek(new KeyPath("input/" + sensor, "accepted").toString())
                            .isEmpty()) {
                log.warn("No usable message of " + sensor + " came on " + channel + ".");
            }
        });
    }

    private Map<String, Long> counts() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (KeyInfo key : board.keys(Pattern.compile("^/(input|transport)/.*"))) {
            if (key.value() instanceof Long count) {
                counts.put(key.path(), count);
            }
        }
        return counts;
    }
}
