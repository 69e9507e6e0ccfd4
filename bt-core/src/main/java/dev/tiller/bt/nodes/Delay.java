package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.RUNNING;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.IntegerInput;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Timer;
import java.util.concurrent.TimeUnit;

/** Waits, then runs its child. */
final class Delay extends Decorator {
    private final IntegerInput millis =
            Counts.millis(integerInput("delay_msec", "The wait in milliseconds of mission time."));
    private final Timer timer = timer();
    private boolean waiting;

    @Override
    protected Status update(Tick tick) {
        if (!isRunning()) {
            timer.start(tick, TimeUnit.MILLISECONDS.toNanos(millis.get()));
        }
        waiting = !timer.expired(tick);
        return waiting ? RUNNING : tickChild(tick);
    }

    @Override
    protected String explain() {
        return waiting ? Phrases.waited(timer) : super.explain();
    }

    @Override
    protected void keep(State state) {
        state.whileRunning(timer);
    }
}
