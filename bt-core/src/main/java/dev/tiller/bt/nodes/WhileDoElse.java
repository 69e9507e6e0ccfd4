package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Control;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Asks its first child on every tick, and halts the other branch before ticking the chosen one. */
final class WhileDoElse extends Control {
    WhileDoElse() {
        super(2, 3);
    }

    @Override
    protected Status update(Tick tick) {
        Status condition = tickChild(0, tick);
        if (!condition.isCompleted()) {
            return condition;
        }
        int branch = condition == SUCCESS ? 1 : 2;
        if (branch == childCount()) {
            return FAILURE;
        }
        haltOthers(branch, tick);
        return tickChild(branch, tick);
    }
}
