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

/** Ticks its unfinished children in order, and decides after each of them. */
final class Parallel extends Control {
    private final IntegerInput successCount =
            Counts.of(integerInput("success_count", "Successes needed to succeed; -1 is all children.", -1));
    private final IntegerInput failureCount =
            Counts.of(integerInput("failure_count", "Failures that make it fail; -1 is all children.", 1));
    private int successes;
    private int failures;

    @Override
    protected void wire(Wiring wiring) {
        Threshold.check(successCount, childCount(), wiring);
        Threshold.check(failureCount, childCount(), wiring);
    }

    @Override
    protected @Nullable String objectionTo(int childCount) {
        String objection = Threshold.objection(successCount, childCount);
        return objection != null ? objection : Threshold.objection(failureCount, childCount);
    }

    @Override
    protected Status update(Tick tick) {
        int count = childCount();
        int needed = Threshold.of(successCount, count);
        int fatal = Math.max(1, Threshold.of(failureCount, count));
        boolean skipsSucceed = successCount.get() < 0;
        if (!isRunning()) {
            resetChildren(tick);
        }
        successes = 0;
        failures = 0;
        for (int i = 0; i < count; i++) {
            tally(child(i).status());
        }
        int skipped = 0;
        for (int i = 0; i < count; i++) {
            if (!child(i).status().isCompleted()) {
                Status status = tickChild(i, tick);
                tally(status);
                skipped += status == SKIPPED ? 1 : 0;
            }
            if (successes + (skipsSucceed ? skipped : 0) >= needed) {
                return SUCCESS;
            }
            if (failures >= fatal || count - failures < needed) {
                return FAILURE;
            }
        }
        return skipped == count ? SKIPPED : RUNNING;
    }

    private void tally(Status status) {
        successes += status == SUCCESS ? 1 : 0;
        failures += status == FAILURE ? 1 : 0;
    }

    @Override
    protected String explain() {
        return status() == FAILURE && failures > 0
                ? super.explain()
                : successes + " of " + childCount() + " succeeded, " + failures + " failed";
    }

    @Override
    protected void keep(State state) {
        keepChildStatuses(state);
    }
}
