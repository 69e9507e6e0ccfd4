package dev.tiller.pntos.cyphal.leaves;

import dev.tiller.bt.BooleanInput;
import dev.tiller.bt.Input;
import dev.tiller.bt.IntegerOutput;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Timer;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.cyphal.internal.keys.Health;
import dev.tiller.pntos.cyphal.internal.keys.Mode;
import dev.tiller.pntos.cyphal.internal.keys.OnlineNodes;

/** Runs until a node is online, operational and healthy enough. */
final class WaitForCyphalNode extends Leaf {
    private final Input<Object> node = input("node", Object.class, Lookout.NODE_PORT);
    private final Input<Health> worstHealth =
            input("worst_health", Health.class, Lookout.HEALTH_PORT).byDefault("warning");
    private final BooleanInput anyMode =
            booleanInput("any_mode", "Whether a node that is not operational will do.", false);
    private final RealInput timeout = realInput("timeout_s", "Seconds after which it fails; 0 waits for ever.", 0);
    private final IntegerOutput nodeId = integerOutput("node_id", "The node-ID that was found.");
    private final IntegerOutput restarts =
            integerOutput("restarts", "How often it has restarted, for IsCyphalNodeOnline.");
    private final Timer timer = timer();
    private final Lookout lookout = new Lookout();

    @Override
    protected void wire(Wiring wiring) {
        lookout.wire(wiring);
    }

    @Override
    protected void initialise(Tick tick) {
        timer.stop();
        if (timeout.get() != 0) {
            timer.startSeconds(tick, timeout.get());
        }
    }

    @Override
    protected Status update(Tick tick) {
        OnlineNodes.Member member = lookout.find(node.get());
        if (member != null
                && member.health().compareTo(worstHealth.get()) <= 0
                && (anyMode.get() || member.mode() == Mode.OPERATIONAL)) {
            nodeId.set(member.id());
            restarts.set(member.restarts());
            return Status.SUCCESS;
        }
        return timer.expired(tick) ? Status.FAILURE : Status.RUNNING;
    }

    @Override
    protected String explain() {
        return status() == Status.FAILURE
                ? "after " + timer.lengthSeconds() + " s, " + lookout.explain()
                : lookout.explain();
    }

    @Override
    protected void keep(State state) {
        state.whileRunning(timer);
    }
}
