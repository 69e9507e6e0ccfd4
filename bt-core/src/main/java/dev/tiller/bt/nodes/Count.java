package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.RUNNING;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.Outcome;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Passes its child's answers on and counts them. Its reason shows the counts. */
public final class Count extends Decorator {
    private long ticks;
    private long running;
    private long successes;
    private long failures;
    private long interruptions;

    Count() {}

    /** How often it was ticked. */
    public long ticks() {
        return ticks;
    }

    /** How many ticks were answered with RUNNING. */
    public long running() {
        return running;
    }

    /** How many runs succeeded. */
    public long successes() {
        return successes;
    }

    /** How many runs failed. */
    public long failures() {
        return failures;
    }

    /** How many runs were halted. */
    public long interruptions() {
        return interruptions;
    }

    @Override
    protected Status update(Tick tick) {
        Status status = tickChild(tick);
        ticks++;
        running += status == RUNNING ? 1 : 0;
        return status;
    }

    @Override
    protected void terminate(Outcome outcome) {
        successes += outcome == Outcome.SUCCESS ? 1 : 0;
        failures += outcome == Outcome.FAILURE ? 1 : 0;
        interruptions += outcome == Outcome.HALTED ? 1 : 0;
    }

    @Override
    protected String explain() {
        return ticks + " ticks, " + successes + " succeeded, " + failures + " failed, " + interruptions + " halted";
    }
}
