package dev.tiller.app;

import dev.tiller.pntos.runtime.controller.Pace;
import dev.tiller.pntos.simulator.Scenario;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongPredicate;

/** Where a run's sensor messages, and with them its time, come from. */
public final class Source {
    private final Function<Assembly, Feed> opener;

    private Source(Function<Assembly, Feed> opener) {
        this.opener = opener;
    }

    /** No sensors: the tree ticks by the wall clock, unless a user's transport plugin brings messages. */
    public static Source none() {
        return new Source(assembly -> {
            if (assembly.plugins.bringTransport()) {
                return () -> Pace.Kind.LIVE;
            }
            if (assembly.missionWantsSensors()) {
                assembly.log.warn("This mission uses sensors, and the run has none. Give --log, --lcm or --simulate.");
            }
            return () -> Pace.Kind.WALL_CLOCK;
        });
    }

    /** An LCM event log of ASPN-23 messages. */
    public static Source log(Path file) {
        return new Source(assembly -> new LogFeed(file, assembly.board, assembly.log));
    }

    /** A live LCM network, as {@code udpm://GROUP:PORT} or {@code tcpq://HOST:PORT}. */
    public static Source lcm(String url) {
        return new Source(assembly -> new NetworkFeed(url, assembly));
    }

    /** A simulated drive, whose vehicle's settings become the run's defaults. */
    public static Source simulator(Scenario scenario) {
        return new Source(assembly -> new SimulatorFeed(scenario, assembly.board, assembly.clock));
    }

    /**
     * No sensors and no filter: another program keeps the time, and meets the mission in the registry. The loop runs on
     * the run's thread, and the run ends when it returns. Each call of the predicate that it is given moves mission
     * time to those nanoseconds, does every tick that is due by then, and says whether the run goes on.
     */
    public static Source stepped(Consumer<LongPredicate> loop) {
        return new Source(assembly -> new SteppedFeed(() -> loop.accept(assembly::advanceTo)));
    }

    Feed open(Assembly assembly) {
        return opener.apply(assembly);
    }
}
