package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Control;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import org.jspecify.annotations.Nullable;

/** Pairs of condition and branch. If exactly one condition holds, its branch runs to the end whatever changes. */
final class EitherOr extends Control {
    private int holding;

    EitherOr() {
        super(4, Integer.MAX_VALUE);
    }

    @Override
    protected void wire(Wiring wiring) {
        if (childCount() % 2 != 0) {
            wiring.fault(
                    "child-count",
                    "EitherOr has " + childCount() + " children.",
                    "Give pairs: a condition, then its branch.");
        }
    }

    @Override
    protected @Nullable String objectionTo(int childCount) {
        return childCount % 2 == 0 ? null : "EitherOr needs pairs of condition and branch.";
    }

    @Override
    protected Status update(Tick tick) {
        if (!isRunning()) {
            holding = 0;
            for (int i = 0; i + 1 < childCount(); i += 2) {
                if (tickChild(i, tick) == SUCCESS) {
                    holding++;
                    moveTo(i + 1);
                }
                haltChild(i, tick);
            }
            if (holding != 1) {
                return FAILURE;
            }
        }
        holding = 1;
        return position() < childCount() ? tickChild(position(), tick) : FAILURE;
    }

    @Override
    protected String explain() {
        return holding == 1 ? super.explain() : holding + " conditions hold, not exactly one";
    }

    @Override
    protected void keep(State state) {
        moveTo(state.whileRunning(position()));
    }
}
