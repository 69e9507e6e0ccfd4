package dev.tiller.pntos.runtime.controller;

/**
 * Mission time on a live network: the messages' time while they flow, and the wall clock's pace while they do not. If
 * they come back older than mission time, the wall clock keeps the lead until they have caught up.
 */
final class LiveTime {
    private final long silenceNanos;
    private long heardNanos;
    private long heardWallNanos;

    LiveTime(long silenceNanos) {
        this.silenceNanos = silenceNanos;
    }

    /** A message has just moved the clock to this time. */
    void heard(long nanos, long wallNanos) {
        heardNanos = nanos;
        heardWallNanos = wallNanos;
    }

    long nanosAt(long wallNanos) {
        return heardNanos + Math.max(0, wallNanos - heardWallNanos - silenceNanos);
    }
}
