package dev.tiller.pntos.aspn;

/** A measurement with a time of validity. It travels between plugins as the payload of a message. */
public interface AspnMessage {
    /** Says which device made the measurement, and its place in that device's sequence. */
    Header header();

    /** When the measurement held (not when it arrived), in nanoseconds on the sensors' clock. */
    long timeNanos();

    /** Returns the same measurement, valid at another time. */
    AspnMessage withTime(long timeNanos);
}
