package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.IntegerInput;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Timer;
import java.util.concurrent.TimeUnit;

/** Halts its child and fails once the time is up, without ticking the child again. */
final class Timeout extends Decorator {
    private final IntegerInput millis =
            Counts.millis(integerInput("msec", "The limit in milliseconds of mission time; 0 is no limit."));
    private final Timer timer = timer();
    private boolean timedOut;

    @Override
    protected Status update(Tick tick) {
        if (!isRunning()) {
            timer.stop();
            if (millis.get() > 0) {
                timer.start(tick, TimeUnit.MILLISECONDS.toNanos(millis.get()));
            }
        }
        timedOut = timer.expired(tick);
        return timedOut ? FAILURE : tickChild(tick);
    }

    @Override
    protected String explain() {
        return timedOut ? child() + " timed out after " + Phrases.seconds(timer.lengthSeconds()) : super.explain();
    }

    @Override
    protected void keep(State state) {
        state.whileRunning(timer);
    }
}
