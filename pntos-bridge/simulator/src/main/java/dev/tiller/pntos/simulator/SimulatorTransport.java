package dev.tiller.pntos.simulator;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.TransportPlugin;
import dev.tiller.pntos.aspn.Pva;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Plays a scenario into a run, as fast as the run takes it, and scores the solutions that come back. */
public final class SimulatorTransport implements TransportPlugin {
    private final Scenario scenario;
    private final Scorer scorer;
    private @Nullable Mediator mediator;
    private volatile boolean stopped;

    /** Makes the transport. The run also needs {@link Scenario#settings}. */
    public SimulatorTransport(Scenario scenario) {
        this.scenario = scenario;
        scorer = new Scorer(scenario.route());
    }

    /** Holds the errors of every solution broadcast so far. */
    public Scorer scorer() {
        return scorer;
    }

    @Override
    public String identifier() {
        return "simulator";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        this.mediator = mediator;
    }

    @Override
    public void startListening() {
        Mediator system = Objects.requireNonNull(mediator, "The simulator must be initialised before it listens.");
        scenario.play(system::processMessage, () -> stopped);
    }

    @Override
    public void stopListening() {
        stopped = true;
    }

    @Override
    public void broadcast(Message message, @Nullable String channel) {
        message.payload(Pva.class).ifPresent(scorer::add);
    }
}
