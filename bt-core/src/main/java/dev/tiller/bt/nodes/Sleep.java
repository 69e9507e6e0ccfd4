package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.IntegerInput;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Timer;

/** Runs until a time has passed, then succeeds. */
abstract class Sleep extends Leaf {
    private final Timer timer = timer();

    abstract double seconds();

    @Override
    protected final Status update(Tick tick) {
        if (!isRunning()) {
            timer.startSeconds(tick, seconds());
        }
        return timer.expired(tick) ? SUCCESS : RUNNING;
    }

    @Override
    protected final String explain() {
        return Phrases.waited(timer);
    }

    @Override
    protected final void keep(State state) {
        state.whileRunning(timer);
    }

    static final class Millis extends Sleep {
        private final IntegerInput millis =
                Counts.millis(integerInput("msec", "The wait in milliseconds of mission time."));

        @Override
        double seconds() {
            return millis.get() / 1e3;
        }
    }

    static final class Seconds extends Sleep {
        private final RealInput seconds =
                realInput("seconds", "The wait in mission time.").atLeast(0);

        @Override
        double seconds() {
            return seconds.get();
        }
    }
}
