package dev.tiller.app;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Origin;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.runtime.controller.MissionClock;
import dev.tiller.pntos.runtime.controller.Pace;
import dev.tiller.pntos.simulator.Scenario;
import dev.tiller.pntos.simulator.Score;
import dev.tiller.pntos.simulator.SimulatorTransport;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The simulator as a run's source. */
final class SimulatorFeed implements Feed {
    private final Scenario scenario;
    private final MissionClock clock;
    private final SimulatorTransport transport;

    SimulatorFeed(Scenario scenario, Blackboard board, MissionClock clock) {
        this.scenario = scenario;
        this.clock = clock;
        Origin origin = new Origin(Origin.Kind.DEFAULT, "the simulated vehicle", null);
        scenario.settings().forEach((path, value) -> board.configure(path, value, origin));
        transport = new SimulatorTransport(scenario);
    }

    @Override
    public Pace.Kind time() {
        return Pace.Kind.RECORDED;
    }

    @Override
    public List<Plugin> plugins() {
        return List.of(transport);
    }

    @Override
    public OptionalDouble progress() {
        return OptionalDouble.of(
                Math.min(1, clock.elapsedSeconds() / scenario.route().seconds()));
    }

    @Override
    public Optional<Score> score() {
        return Optional.of(transport.scorer().score());
    }
}
