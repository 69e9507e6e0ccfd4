package dev.tiller.pntos.cyphal.leaves;

import dev.tiller.bt.Condition;
import dev.tiller.bt.Input;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.cyphal.internal.keys.Health;
import dev.tiller.pntos.cyphal.internal.keys.OnlineNodes;

/** Whether a node is online and healthy enough. */
final class IsCyphalNodeOnline extends Condition {
    private final Input<Object> node = input("node", Object.class, Lookout.NODE_PORT);
    private final Input<Health> worstHealth =
            input("worst_health", Health.class, Lookout.HEALTH_PORT).byDefault("warning");
    private final Lookout lookout = new Lookout();

    @Override
    protected void wire(Wiring wiring) {
        lookout.wire(wiring);
    }

    @Override
    protected boolean test(Tick tick) {
        OnlineNodes.Member member = lookout.find(node.get());
        return member != null && member.health().compareTo(worstHealth.get()) <= 0;
    }

    @Override
    protected String explain() {
        return lookout.explain();
    }
}
