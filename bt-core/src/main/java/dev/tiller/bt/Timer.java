package dev.tiller.bt;

import java.util.function.Predicate;

/**
 * A countdown in mission time, made by {@link Node#timer()}. It stands still while its node is paused, and a tree may
 * hand the decision of when it expires to an oracle.
 */
public final class Timer {
    private static final double NANOS_PER_SECOND = 1e9;
    private static final int STOPPED = 0;
    private static final int COUNTING = 1;
    private static final int EXPIRED = 2;

    private final Node node;
    private int phase = STOPPED;
    private long startTick;
    private long startNanos;
    private long lengthNanos;
    private long seenNanos;

    Timer(Node node) {
        this.node = node;
    }

    /** The node that this timer belongs to. */
    public Node node() {
        return node;
    }

    /** Starts counting at this tick, afresh if it was counting already. */
    public void start(Tick tick, long lengthNanos) {
        if (lengthNanos < 0) {
            throw new IllegalArgumentException(
                    "a time of " + lengthNanos / NANOS_PER_SECOND + " s is negative. Give zero or more.");
        }
        this.lengthNanos = lengthNanos;
        startTick = tick.number;
        startNanos = tick.nanos;
        seenNanos = tick.nanos;
        phase = lengthNanos == 0 ? EXPIRED : COUNTING;
    }

    /** As {@link #start}, to the nearest nanosecond. An infinite time never expires. */
    public void startSeconds(Tick tick, double seconds) {
        if (Double.isNaN(seconds)) {
            throw new IllegalArgumentException("the time is not a number. Give seconds, zero or more.");
        }
        start(tick, Math.round(seconds * NANOS_PER_SECOND));
    }

    /** Whether the whole length has passed. False while stopped; once true, true until started or stopped. */
    public boolean expired(Tick tick) {
        seenNanos = tick.nanos;
        // No time passes within the tick that started it, so an oracle is not asked then.
        if (phase == COUNTING && tick.number != startTick) {
            Predicate<Timer> oracle = tick.timerOracle;
            if (oracle == null ? tick.nanos - startNanos >= lengthNanos : oracle.test(this)) {
                phase = EXPIRED;
            }
        }
        return phase == EXPIRED;
    }

    /** Forgets the countdown. */
    public void stop() {
        phase = STOPPED;
    }

    /** Whether it is counting or has expired. */
    public boolean isStarted() {
        return phase != STOPPED;
    }

    /** How long it had counted when {@link #expired} was last asked; for reasons. */
    public double elapsedSeconds() {
        return (seenNanos - startNanos) / NANOS_PER_SECOND;
    }

    /** The length that it was last started with; for reasons. */
    public double lengthSeconds() {
        return lengthNanos / NANOS_PER_SECOND;
    }

    void postpone(long nanos) {
        startNanos += nanos;
        seenNanos += nanos;
    }

    void keep(State state, boolean whileRunning) {
        phase = whileRunning ? state.whileRunning(phase) : state.always(phase);
    }
}
