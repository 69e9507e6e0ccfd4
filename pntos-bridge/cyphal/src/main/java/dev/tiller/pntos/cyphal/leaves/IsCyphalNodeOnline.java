package dev.tiller.pntos.cyphal.leaves;

import dev.tiller.bt.Condition;
import dev.tiller.bt.Input;
import dev.tiller.bt.IntegerInput;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.cyphal.internal.keys.Health;
import dev.tiller.pntos.cyphal.internal.keys.OnlineNodes;
import org.jspecify.annotations.Nullable;

/** Whether a node is online and healthy enough, and has not restarted since it was found. */
final class IsCyphalNodeOnline extends Condition {
    private final Input<Object> node = input("node", Object.class, Lookout.NODE_PORT);
    private final Input<Health> worstHealth =
            input("worst_health", Health.class, Lookout.HEALTH_PORT).byDefault("warning");
    private final IntegerInput restarts = integerInput(
                    "restarts", "The count that WaitForCyphalNode gave; it fails on any other.")
            .optional();
    private final Lookout lookout = new Lookout();
    private OnlineNodes.@Nullable Member restarted;

    @Override
    protected void wire(Wiring wiring) {
        lookout.wire(wiring);
    }

    @Override
    protected boolean test(Tick tick) {
        OnlineNodes.Member member = lookout.find(node.get());
        restarted = member != null && restarts.isSet() && member.restarts() != restarts.get() ? member : null;
        return member != null && restarted == null && member.health().compareTo(worstHealth.get()) <= 0;
    }

    @Override
    protected String explain() {
        return restarted == null ? lookout.explain() : "node " + restarted.id() + " has restarted";
    }
}
