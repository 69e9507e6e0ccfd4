package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Timer;

/**
 * Nav2's throttle: after its child succeeded it answers RUNNING until a period has passed. As there, the period carries
 * over from one success to the next only inside one run of a PipelineSequence; other parents start it afresh.
 */
final class RateController extends Decorator {
    private final RealInput hz =
            realInput("hz", "How often the child may start, per second.", 10).atLeast(Double.MIN_VALUE);
    private final Timer period = timer();
    private boolean waiting;

    @Override
    protected Status update(Tick tick) {
        boolean first = !isRunning() && !(parent() instanceof PipelineSequence && status() == SUCCESS);
        waiting = !first && !child().isRunning() && !period.expired(tick);
        if (waiting) {
            return RUNNING;
        }
        Status status = tickChild(tick);
        if (status == SUCCESS) {
            period.startSeconds(tick, 1 / hz.get());
        }
        return status;
    }

    @Override
    protected String explain() {
        return waiting ? Phrases.waited(period) : super.explain();
    }

    @Override
    protected void keep(State state) {
        state.always(period);
    }
}
