package dev.tiller.bt;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One node's claim on a named resource. A claim further up the same branch is shared, not contested. */
final class Claim {
    final String resource;

    /** Every claim on this resource in the tree, this one included. */
    List<Claim> rivals = List.of();

    private final Node node;
    private boolean displaced;
    private @Nullable Node lostTo;

    Claim(Node node, String resource) {
        this.node = node;
        this.resource = resource;
    }

    /** Whether this was displaced and the resource has not been let go since. */
    boolean isLost() {
        if (displaced) {
            for (int i = 0; i < rivals.size(); i++) {
                if (isHeldAgainst(rivals.get(i))) {
                    lostTo = rivals.get(i).node;
                    return true;
                }
            }
        }
        return false;
    }

    void take(Tick tick) {
        displaced = false;
        for (int i = 0; i < rivals.size(); i++) {
            Claim rival = rivals.get(i);
            if (isHeldAgainst(rival)) {
                rival.displaced = true;
                rival.lostTo = node;
            }
        }
        for (int i = 0; i < rivals.size(); i++) {
            if (isHeldAgainst(rivals.get(i))) {
                Lifecycle.halt(rivals.get(i).node, tick);
            }
        }
    }

    void release() {
        // A displaced claim hands the resource straight on, so those displaced earlier stay out.
        if (!displaced) {
            for (int i = 0; i < rivals.size(); i++) {
                Claim rival = rivals.get(i);
                rival.displaced = rival.isLost();
            }
        }
    }

    private boolean isHeldAgainst(Claim rival) {
        return rival != this && rival.node.started && !rival.node.isAbove(node);
    }

    boolean isDisplaced() {
        return displaced;
    }

    void keep(State state) {
        displaced = state.always(displaced);
    }

    String explain() {
        return "lost the claim on " + resource + " to " + lostTo;
    }
}
