package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Control;
import dev.tiller.bt.IntegerInput;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import org.jspecify.annotations.Nullable;

/** Lets every child finish, then counts the failures. */
final class ParallelAll extends Control {
    private final IntegerInput maxFailures =
            Counts.of(integerInput("max_failures", "Failures that make it fail; -1 is all children.", 1));
    private int failures;

    @Override
    protected void wire(Wiring wiring) {
        Threshold.check(maxFailures, childCount(), wiring);
    }

    @Override
    protected @Nullable String objectionTo(int childCount) {
        return Threshold.objection(maxFailures, childCount);
    }

    @Override
    protected Status update(Tick tick) {
        int fatal = Math.max(1, Threshold.of(maxFailures, childCount()));
        if (!isRunning()) {
            resetChildren(tick);
        }
        failures = 0;
        int skipped = 0;
        boolean waiting = false;
        for (int i = 0; i < childCount(); i++) {
            Status status = child(i).status().isCompleted() ? child(i).status() : tickChild(i, tick);
            failures += status == FAILURE ? 1 : 0;
            skipped += status == SKIPPED ? 1 : 0;
            waiting |= status == RUNNING;
        }
        if (waiting) {
            return RUNNING;
        }
        if (skipped == childCount()) {
            return SKIPPED;
        }
        return failures >= fatal ? FAILURE : SUCCESS;
    }

    @Override
    protected String explain() {
        return failures + " of " + childCount() + " failed";
    }

    @Override
    protected void keep(State state) {
        keepChildStatuses(state);
    }
}
