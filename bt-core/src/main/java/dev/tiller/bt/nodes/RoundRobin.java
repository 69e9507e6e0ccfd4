package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.BooleanInput;
import dev.tiller.bt.Control;
import dev.tiller.bt.Outcome;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Nav2's fallback that, after a success, starts its next run at the following child. */
final class RoundRobin extends Control {
    private final BooleanInput wrapAround = booleanInput(
            "wrap_around", "Whether the first child follows the last; otherwise it fails once the last ends.", false);
    private int tried;
    private boolean anyFailed;

    @Override
    protected void initialise(Tick tick) {
        tried = 0;
        anyFailed = false;
    }

    @Override
    protected Status update(Tick tick) {
        while (tried < childCount()) {
            moveTo(position() % childCount());
            Status status = tickChild(position(), tick);
            if (status == RUNNING) {
                return RUNNING;
            }
            tried++;
            anyFailed |= status != SKIPPED;
            moveTo((position() + 1) % childCount());
            if (position() == 0 && !wrapAround.get()) {
                break;
            }
            if (status == SUCCESS) {
                return SUCCESS;
            }
        }
        return anyFailed || tried < childCount() ? FAILURE : SKIPPED;
    }

    @Override
    protected void terminate(Outcome outcome) {
        if (outcome != Outcome.SUCCESS) {
            moveTo(0);
        }
    }

    @Override
    protected void keep(State state) {
        moveTo(state.always(position()));
        tried = state.whileRunning(tried);
        anyFailed = state.whileRunning(anyFailed);
    }
}
