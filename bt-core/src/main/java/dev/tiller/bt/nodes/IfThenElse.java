package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Control;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Asks its first child once, then keeps to the branch that this chose. */
final class IfThenElse extends Control {
    IfThenElse() {
        super(2, 3);
    }

    @Override
    protected Status update(Tick tick) {
        if (!isRunning() || position() == 0) {
            moveTo(0);
            Status condition = tickChild(0, tick);
            if (!condition.isCompleted()) {
                return condition;
            }
            moveTo(condition == SUCCESS ? 1 : 2);
        }
        return position() < childCount() ? tickChild(position(), tick) : FAILURE;
    }

    @Override
    protected void keep(State state) {
        moveTo(state.whileRunning(position()));
    }
}
