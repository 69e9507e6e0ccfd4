package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;

import dev.tiller.bt.Control;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Sequence, Fallback and their yielding forms: one child after another, resuming at the one that runs. */
final class Series extends Control {
    private final Status goOn;
    private final boolean yields;
    private boolean anyCompleted;

    /** @param goOn the answer that leads to the next child: SUCCESS for a sequence, FAILURE for a fallback */
    Series(Status goOn, boolean yields) {
        this.goOn = goOn;
        this.yields = yields;
    }

    @Override
    protected Status update(Tick tick) {
        boolean completed = isRunning() && anyCompleted;
        for (int i = isRunning() ? position() : 0; i < childCount(); i++) {
            boolean mayYield = yields && !child(i).isRunning() && i + 1 < childCount();
            Status status = tickChild(i, tick);
            if (status == goOn) {
                completed = true;
                if (mayYield) {
                    tick.wakeUp();
                    return resumeAt(i + 1, true);
                }
            } else if (status == RUNNING) {
                return resumeAt(i, completed);
            } else if (status != SKIPPED) {
                return status;
            }
        }
        return completed ? goOn : SKIPPED;
    }

    private Status resumeAt(int index, boolean completed) {
        moveTo(index);
        anyCompleted = completed;
        return RUNNING;
    }

    @Override
    protected void keep(State state) {
        moveTo(state.whileRunning(position()));
        anyCompleted = state.whileRunning(anyCompleted);
    }
}
