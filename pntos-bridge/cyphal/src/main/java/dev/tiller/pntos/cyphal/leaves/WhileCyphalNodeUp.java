package dev.tiller.pntos.cyphal.leaves;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.Input;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.cyphal.internal.keys.OnlineNodes;

/**
 * Ticks its child for as long as a node stays up. It wraps the bringing-up as well as the work, so that a restart between
 * the two cannot go unseen.
 */
final class WhileCyphalNodeUp extends Decorator {
    private final Input<Object> node = input("node", Object.class, Lookout.NODE_PORT);
    private final Lookout lookout = new Lookout();
    /** Once found, the node is followed by its ID, since a restarted one has no name for a moment. */
    private Object followed = "";

    private int restartsAtStart;
    private Finding finding = Finding.UP;

    private enum Finding {
        UP,
        ABSENT,
        SILENT,
        RESTARTED
    }

    @Override
    protected void wire(Wiring wiring) {
        lookout.wire(wiring);
    }

    @Override
    protected Status update(Tick tick) {
        OnlineNodes.Member member = lookout.find(isRunning() ? followed : node.get());
        if (member == null) {
            finding = isRunning() ? Finding.SILENT : Finding.ABSENT;
            return Status.FAILURE;
        }
        if (!isRunning()) {
            followed = member.id();
            restartsAtStart = member.restarts();
        }
        finding = member.restarts() == restartsAtStart ? Finding.UP : Finding.RESTARTED;
        return finding == Finding.UP ? tickChild(tick) : Status.FAILURE;
    }

    @Override
    protected String explain() {
        return switch (finding) {
            case UP -> super.explain();
            case ABSENT -> lookout.explain();
            case SILENT -> "node " + followed + " has fallen silent";
            case RESTARTED -> "node " + followed + " has restarted";
        };
    }
}
