package dev.tiller.pntos.navigation.preprocess;

import dev.tiller.pntos.aspn.AspnMessage;
import org.jspecify.annotations.Nullable;

/**
 * Restamps a sensor that runs at a steady rate but is stamped with jitter. Stamps advance by whole periods and are
 * drawn slowly towards the received ones, so they follow the receiver's clock and keep real gaps.
 */
final class TimeSmoother implements AspnPreprocessor {
    private static final double PULL = 0.01;
    /** Jitter is mostly lateness, so a message must be this many periods late before one counts as lost. */
    private static final double LOST_AFTER = 0.75;
    /** Further than so many periods from its expected time, a stamp is believed. */
    private static final double LARGEST_JITTER = 3;
    /** Devices commonly count in sixteen bits. */
    private static final int SEQUENCE_MASK = 0xFFFF;

    private final long periodNanos;
    private @Nullable AspnMessage last;

    TimeSmoother(double periodS) {
        periodNanos = Math.round(periodS * 1e9);
    }

    @Override
    public AspnMessage change(AspnMessage measurement) {
        AspnMessage before = last;
        last = before == null ? measurement : measurement.withTime(smoothed(before, measurement));
        return last;
    }

    private long smoothed(AspnMessage before, AspnMessage now) {
        double elapsed = (double) (now.timeNanos() - before.timeNanos()) / periodNanos;
        long steps = ((long) now.header().sequenceId() - before.header().sequenceId()) & SEQUENCE_MASK;
        if (steps == 0 || Math.abs(elapsed - steps) > LARGEST_JITTER) {
            steps = Math.max(1, (long) Math.floor(elapsed + 1 - LOST_AFTER));
        }
        double jitter = elapsed - steps;
        if (Math.abs(jitter) > LARGEST_JITTER) {
            return now.timeNanos();
        }
        return before.timeNanos() + steps * periodNanos + Math.round(PULL * jitter * periodNanos);
    }
}
