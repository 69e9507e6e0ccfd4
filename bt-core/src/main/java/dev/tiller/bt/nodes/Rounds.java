package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.IntegerInput;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Repeat and Retry: runs its child again for as long as it gives one answer, up to a count. */
final class Rounds extends Decorator {
    private static final int FOR_EVER = -1;

    private final Status again;
    private final boolean onePerTick;
    private final IntegerInput limit;
    private int rounds;

    /**
     * @param again the answer that asks for another round: SUCCESS to repeat, FAILURE to retry
     * @param onePerTick whether the next round waits for the next tick, as in py_trees
     */
    Rounds(Status again, boolean onePerTick) {
        this.again = again;
        this.onePerTick = onePerTick;
        limit = Counts.of(
                again == SUCCESS
                        ? integerInput("num_cycles", "How many times the child must succeed; -1 is for ever.")
                        : integerInput(
                                "num_attempts", "How many attempts in all, the first included; -1 is for ever."));
    }

    @Override
    protected Status update(Tick tick) {
        long wanted = limit.get();
        if (!isRunning()) {
            rounds = 0;
        }
        while (isDue(wanted)) {
            boolean wasRunning = child().isRunning();
            Status status = tickChild(tick);
            if (status != again) {
                return status;
            }
            // Endless rounds are not counted, which keeps the number of states finite.
            rounds += wanted == FOR_EVER ? 0 : 1;
            if (isDue(wanted) && (onePerTick || !wasRunning)) {
                if (!onePerTick) {
                    tick.wakeUp();
                }
                return RUNNING;
            }
        }
        return again;
    }

    private boolean isDue(long wanted) {
        return rounds < wanted || wanted == FOR_EVER;
    }

    @Override
    protected String explain() {
        String below = super.explain();
        if (status() != again) {
            return below;
        }
        String count = again == SUCCESS ? "done " + rounds + " times" : "gave up after " + rounds + " attempts";
        return below.isEmpty() ? count : count + ": " + below;
    }

    @Override
    protected void keep(State state) {
        rounds = state.whileRunning(rounds);
    }
}
