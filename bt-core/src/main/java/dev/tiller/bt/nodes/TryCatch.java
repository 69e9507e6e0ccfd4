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
import org.jspecify.annotations.Nullable;

/** A sequence whose last child cleans up after a failure of the others. */
final class TryCatch extends Control {
    private final BooleanInput catchOnHalt =
            booleanInput("catch_on_halt", "Whether a halt in the try part also ticks the last child, once.", false);
    private boolean anyCompleted;
    private boolean catching;
    private @Nullable Tick current;

    TryCatch() {
        super(2, Integer.MAX_VALUE);
    }

    @Override
    protected void initialise(Tick tick) {
        moveTo(0);
        anyCompleted = false;
        catching = false;
    }

    @Override
    protected Status update(Tick tick) {
        // The tree has one tick object for its whole life, and a halt needs it.
        current = tick;
        int last = childCount() - 1;
        while (!catching && position() < last) {
            Status status = tickChild(position(), tick);
            if (status == RUNNING) {
                return RUNNING;
            }
            catching = status == FAILURE;
            anyCompleted |= status == SUCCESS;
            moveTo(position() + 1);
        }
        if (catching) {
            return tickChild(last, tick) == RUNNING ? RUNNING : FAILURE;
        }
        return anyCompleted ? SUCCESS : SKIPPED;
    }

    @Override
    protected void terminate(Outcome outcome) {
        if (outcome == Outcome.HALTED && !catching && current != null && catchOnHalt.get()) {
            tickChild(childCount() - 1, current);
            haltChild(childCount() - 1, current);
        }
    }

    @Override
    protected void keep(State state) {
        moveTo(state.whileRunning(position()));
        anyCompleted = state.whileRunning(anyCompleted);
        catching = state.whileRunning(catching);
    }
}
