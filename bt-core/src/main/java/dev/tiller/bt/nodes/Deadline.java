package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Timer;

/** py_trees' Timeout: the child gets its tick first, and fails only if it is still running when the time is up. */
final class Deadline extends Decorator {
    private final RealInput seconds =
            realInput("seconds", "The limit in mission time.").atLeast(0);
    private final Timer timer = timer();
    private boolean timedOut;

    @Override
    protected Status update(Tick tick) {
        if (!isRunning()) {
            timer.startSeconds(tick, seconds.get());
        }
        Status status = tickChild(tick);
        timedOut = status == RUNNING && timer.expired(tick);
        return timedOut ? FAILURE : status;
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
