package dev.tiller.app;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.lcm.AspnCodec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One run of a mission: what {@code tiller run} does, from Java. Choose its parts, then {@link #execute} it once.
 * Without a source it is a plain tree on the wall clock, and without an output folder it writes no file.
 */
public final class Run {
    final Mission mission;
    final Configuration configuration = new Configuration();
    final List<Path> inputs = new ArrayList<>();
    final List<Plugin> plugins = new ArrayList<>();
    final CompletableFuture<Boolean> stopRequest = new CompletableFuture<>();
    Source source = Source.none();
    Map<String, String> environment = Map.of();
    ClassLoader classLoader = Run.class.getClassLoader();
    RunListener listener = new RunListener() {};
    OptionalDouble speed = OptionalDouble.empty();
    OptionalInt viewPort = OptionalInt.empty();

    @Nullable
    Path state;

    @Nullable
    Path out;

    private Run(Mission mission) {
        this.mission = mission;
    }

    /** A run of a mission that is already loaded, perhaps with a user's own leaves. */
    public static Run of(Mission mission) {
        return new Run(mission);
    }

    /** A run of a mission file that uses the leaves on the class path. */
    public static Run of(Path missionFile) {
        return new Run(new MissionLoader().load(missionFile));
    }

    /** Sets where sensor messages, and with them time, come from. */
    public Run source(Source from) {
        source = from;
        return this;
    }

    /** Adds a configuration file, which wins over those added before it. */
    public Run config(Path file) {
        configuration.file(file);
        inputs.add(file);
        return this;
    }

    /** Adds one {@code PATH=VALUE}, which wins over every other origin. */
    public Run set(String assignment) {
        configuration.set(assignment);
        return this;
    }

    /** Sets the environment variables that settings are taken from; by default there are none. */
    public Run environment(Map<String, String> variables) {
        environment = Map.copyOf(variables);
        return this;
    }

    /** Keeps permanent values in this folder. */
    public Run state(Path folder) {
        state = folder;
        return this;
    }

    /** Writes the run's files into this folder, replacing those of an earlier run as a whole. */
    public Run out(Path folder) {
        out = folder;
        return this;
    }

    /** Paces a log or the simulator at this multiple of real time. It changes no result. */
    public Run speed(double factor) {
        if (!(factor > 0)) {
            throw new InputException("--speed " + factor + ": a speed must be above 0. Write 1 for real time.");
        }
        speed = OptionalDouble.of(factor);
        return this;
    }

    /** Serves the live view on a loopback port, or any free one for 0. Recorded input then defaults to real time. */
    public Run view(int port) {
        viewPort = OptionalInt.of(port);
        return this;
    }

    /** Sets where {@link java.util.ServiceLoader} looks for {@link Plugin}s, all of which join the run. */
    public Run pluginsFrom(ClassLoader loader) {
        classLoader = loader;
        return this;
    }

    /** Adds a plugin. One of a kind that a run has only one of, such as an inertial, replaces the standard one. */
    public Run plugin(Plugin plugin) {
        plugins.add(plugin);
        return this;
    }

    /** Sets who hears of the run as it goes. */
    public Run listener(RunListener hearer) {
        listener = hearer;
        return this;
    }

    /**
     * Runs until the mission ends, the input ends or {@link #stop} is called, and closes everything.
     *
     * @throws InputException if the mission has faults, or a setting, the source or the output folder is unusable
     */
    public RunResult execute() {
        return assemble(Assembly::run);
    }

    /**
     * Puts the run together as for a log, lets its plugins declare their keys, and shows {@code look} the tree in place
     * of ticking it. No source or output is opened, and no transport or display is started. The key {@code
     * /plugins/inspecting} is true, which tells a utility plugin to open nothing either.
     */
    public <T> T inspect(Function<Tree, T> look) {
        return assemble(assembly -> assembly.inspect(look));
    }

    private <T> T assemble(Function<Assembly, T> use) {
        Blackboard.Builder builder =
                Blackboard.builder().codecs(AspnCodec.addTo(Codecs.standard())).environment(environment);
        if (state != null) {
            builder.stateDirectory(state);
        }
        RunLog log = new RunLog(listener);
        // Plugins and saved values find a user's classes through the thread's loader.
        ClassLoader previous = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(classLoader);
        try (Blackboard board = builder.warnings(log::warn).build()) {
            configuration.applyTo(board);
            List<Plugin> added = Plugins.find(plugins, classLoader);
            Plugins choice = new Plugins(board, added);
            return use.apply(choice.bringBlackboard()
                    .map(users -> assembleOn(users, added, log))
                    .orElseGet(() -> new Assembly(this, board, choice, log)));
        } finally {
            Thread.currentThread().setContextClassLoader(previous);
        }
    }

    private Assembly assembleOn(Blackboard users, List<Plugin> added, RunLog log) {
        if (state != null) {
            throw new InputException(
                    "--state: a plugin brings this run's registry, and keeps its permanent values. Leave one of them out.");
        }
        configuration.applyTo(users);
        return new Assembly(this, users, new Plugins(users, added), log);
    }

    /** Halts the mission and makes {@link #execute} return. Any thread may call it, at any time. */
    public void stop() {
        stopRequest.complete(true);
    }
}
