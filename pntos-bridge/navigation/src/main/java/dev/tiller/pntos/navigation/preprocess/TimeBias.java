package dev.tiller.pntos.navigation.preprocess;

import dev.tiller.pntos.aspn.AspnMessage;

/** Moves each stamp back to when the measurement really held. */
final class TimeBias implements AspnPreprocessor {
    private final long delayNanos;

    TimeBias(double delayS) {
        delayNanos = Math.round(delayS * 1e9);
    }

    @Override
    public AspnMessage change(AspnMessage measurement) {
        return measurement.withTime(measurement.timeNanos() - delayNanos);
    }
}
