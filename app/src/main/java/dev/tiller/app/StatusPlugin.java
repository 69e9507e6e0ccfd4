package dev.tiller.app;

import dev.tiller.blackboard.Message;
import dev.tiller.bt.Outcome;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.UtilityPlugin;
import dev.tiller.pntos.lcm.MissionStatus;
import dev.tiller.pntos.runtime.controller.MissionClock;
import dev.tiller.pntos.runtime.controller.TimedPlugin;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Broadcasts the mode and the mission's status: at each change, once a second, and a last time at the end. */
final class StatusPlugin implements UtilityPlugin, TimedPlugin {
    private static final long PERIOD_NANOS = 1_000_000_000L;

    private final MissionClock clock;
    private final Supplier<Outcome> outcome;
    private @Nullable Mediator mediator;
    private ModeChange latest = new ModeChange(0, "", "");

    StatusPlugin(MissionClock clock, ModeWatch modes, Supplier<Outcome> outcome) {
        this.clock = clock;
        this.outcome = outcome;
        modes.onChange(change -> {
            latest = change;
            send("RUNNING");
        });
    }

    @Override
    public String identifier() {
        return "status";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        this.mediator = mediator;
    }

    @Override
    public long step(long nanos) {
        send("RUNNING");
        return clock.nextMultipleOf(PERIOD_NANOS);
    }

    @Override
    public void shutdownPlugin() {
        send((outcome.get() == Outcome.ERROR ? Outcome.FAILURE : outcome.get()).name());
    }

    private void send(String mission) {
        if (mediator != null) {
            MissionStatus status = new MissionStatus(clock.nanos(), latest.mode(), latest.reason(), mission);
            mediator.broadcast(new Message(status, identifier()), null, null);
        }
    }
}
