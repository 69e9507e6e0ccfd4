package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Control;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** A sequence that also resumes at a child that failed or was halted, and rewinds only after its last child. */
final class SequenceWithMemory extends Control {
    private final boolean yields;
    private boolean anyCompleted;

    SequenceWithMemory(boolean yields) {
        this.yields = yields;
    }

    @Override
    protected Status update(Tick tick) {
        if (!isRunning()) {
            anyCompleted = position() > 0;
        }
        while (position() < childCount()) {
            boolean wasRunning = child(position()).isRunning();
            Status status = tickChild(position(), tick);
            if (status == RUNNING || status == FAILURE) {
                return status;
            }
            moveTo(position() + 1);
            if (status == SUCCESS) {
                anyCompleted = true;
                if (yields && !wasRunning && position() < childCount()) {
                    tick.wakeUp();
                    return RUNNING;
                }
            }
        }
        moveTo(0);
        return anyCompleted ? SUCCESS : SKIPPED;
    }

    @Override
    protected void keep(State state) {
        moveTo(state.always(position()));
        anyCompleted = state.whileRunning(anyCompleted);
    }
}
