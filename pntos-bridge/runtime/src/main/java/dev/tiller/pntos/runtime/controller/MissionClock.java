package dev.tiller.pntos.runtime.controller;

/** Mission time, in nanoseconds of the sensors' epoch. One thread moves it, never backwards; any may read it. */
public final class MissionClock {
    private volatile long nanos;
    private volatile long startNanos;
    private volatile boolean started;

    /** A clock that has not started, and reads zero until it does. */
    public MissionClock() {}

    /** Starts the clock at this time, or moves it there if that is later than now. */
    public void advanceTo(long laterNanos) {
        if (!started) {
            startNanos = laterNanos;
            nanos = laterNanos;
            started = true;
        } else if (laterNanos > nanos) {
            nanos = laterNanos;
        }
    }

    /** The time now. */
    public long nanos() {
        return nanos;
    }

    /** Whether the first message has come, or a run without messages has begun. */
    public boolean isStarted() {
        return started;
    }

    /** The time at which the clock started. */
    public long startNanos() {
        return startNanos;
    }

    /** How long the clock has run. */
    public double elapsedSeconds() {
        return (nanos - startNanos) / 1e9;
    }

    /** The first time after now that is a whole number of periods from the start. */
    public long nextMultipleOf(long periodNanos) {
        return nanos + periodNanos - (nanos - startNanos) % periodNanos;
    }
}
