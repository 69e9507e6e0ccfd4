package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.RUNNING;

import dev.tiller.bt.BooleanInput;
import dev.tiller.bt.Decorator;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Suspends its child, timers included, for as long as a flag is set. */
final class PauseWhile extends Decorator {
    private final BooleanInput paused = booleanInput("paused", "The flag; a key without a value counts as false.");
    private boolean holding;

    @Override
    protected Status update(Tick tick) {
        boolean wasHolding = isRunning() && holding;
        holding = paused.isSet() && paused.get();
        if (holding && !wasHolding) {
            pauseChild(tick);
        } else if (!holding && wasHolding) {
            resumeChild(tick);
        }
        return holding ? RUNNING : tickChild(tick);
    }

    @Override
    protected String explain() {
        return holding ? "paused" : super.explain();
    }

    @Override
    protected void keep(State state) {
        holding = state.whileRunning(holding);
    }
}
