package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.RUNNING;

import dev.tiller.bt.Input;
import dev.tiller.bt.IntegerInput;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Runs for a number of ticks, and finishes on the one after. */
final class TickCounter extends Leaf {
    private final IntegerInput ticks = Counts.natural(integerInput("ticks", "How many ticks it answers RUNNING."));
    private final Input<Status> then =
            input("then", Status.class, "Its answer after those.").byDefault("SUCCESS");
    private int count;

    @Override
    protected Status update(Tick tick) {
        count = isRunning() ? count : 0;
        if (count >= ticks.get()) {
            return then.get();
        }
        count++;
        return RUNNING;
    }

    @Override
    protected void keep(State state) {
        count = state.whileRunning(count);
    }
}
