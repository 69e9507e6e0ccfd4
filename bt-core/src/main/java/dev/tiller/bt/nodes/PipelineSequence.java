package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Control;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Nav2's sequence that goes on ticking earlier children, running or not, while a later one runs. */
final class PipelineSequence extends Control {
    @Override
    protected Status update(Tick tick) {
        if (!isRunning()) {
            resetChildren(tick);
            moveTo(0);
        }
        boolean allSkipped = true;
        for (int i = 0; i < childCount(); i++) {
            Status status = tickChild(i, tick);
            if (status == FAILURE) {
                return FAILURE;
            }
            if (status == RUNNING && i >= position()) {
                moveTo(i);
                return RUNNING;
            }
            allSkipped &= status == SKIPPED;
        }
        return allSkipped ? SKIPPED : SUCCESS;
    }

    @Override
    protected void keep(State state) {
        moveTo(state.whileRunning(position()));
        keepChildStatuses(state);
    }
}
