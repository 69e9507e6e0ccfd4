package dev.tiller.pntos.runtime.controller;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongUnaryOperator;

/** Moves the clock, stopping at each time for which something asked. Belongs to the run's thread. */
final class Schedule {
    /** A longer gap is jumped: ticking through a year of silence would take hours and show nothing. */
    private static final long LONGEST_TICKED_GAP_NANOS = 3_600_000_000_000L;
    /** A paced run that is further behind, say after a pause, goes on from where it is and does not race. */
    private static final long LONGEST_CATCH_UP_NANOS = 250_000_000L;

    private final MissionClock clock;
    private final Pace pace;
    private final Ending ending;
    private final List<LongUnaryOperator> steps;
    private final long[] dueNanos;
    private long nextDueNanos = Long.MIN_VALUE;
    private long pacedFromNanos;
    private long pacedFromWallNanos;

    /** Each step is as {@link TimedPlugin#step}; those due together run in this order. */
    Schedule(MissionClock clock, Pace pace, Ending ending, List<LongUnaryOperator> steps) {
        this.clock = clock;
        this.pace = pace;
        this.ending = ending;
        this.steps = steps;
        dueNanos = new long[steps.size()];
    }

    /** Runs all that is due before this time, each at its own, and sets the clock. False if the run ended first. */
    boolean advanceTo(long nanos) {
        startAt(nanos);
        while (nextDueNanos < nanos && !ending.hasCome()) {
            stepAt(nanos - nextDueNanos > LONGEST_TICKED_GAP_NANOS ? nanos : nextDueNanos);
        }
        if (ending.hasCome()) {
            return false;
        }
        clock.advanceTo(nanos);
        return true;
    }

    /** Runs all that is due by this time, once, and at this time: steps that were missed are not made up. */
    void stepAt(long nanos) {
        startAt(nanos);
        waitFor(nanos);
        clock.advanceTo(nanos);
        nextDueNanos = Long.MAX_VALUE;
        for (int place = 0; place < dueNanos.length; place++) {
            if (dueNanos[place] <= nanos && !ending.hasCome()) {
                long again = steps.get(place).applyAsLong(nanos);
                if (again == TimedPlugin.FINISHED) {
                    ending.bring();
                } else if (again <= nanos) {
                    throw new IllegalStateException("A timed plugin asked for " + again + " ns at " + nanos + " ns.");
                }
                dueNanos[place] = again;
            }
            nextDueNanos = Math.min(nextDueNanos, dueNanos[place]);
        }
    }

    long nextDueNanos() {
        return nextDueNanos;
    }

    private void startAt(long nanos) {
        if (!clock.isStarted()) {
            clock.advanceTo(nanos);
            Arrays.fill(dueNanos, nanos);
            nextDueNanos = nanos;
            pacedFromNanos = nanos;
            pacedFromWallNanos = System.nanoTime();
        }
    }

    private void waitFor(long nanos) {
        if (Double.isFinite(pace.speed())) {
            long wallNanos = System.nanoTime();
            double earlyNanos = (nanos - pacedFromNanos) / pace.speed() - (wallNanos - pacedFromWallNanos);
            if (earlyNanos < -LONGEST_CATCH_UP_NANOS) {
                pacedFromNanos = nanos;
                pacedFromWallNanos = wallNanos;
            }
            ending.await((long) earlyNanos);
        }
    }
}
