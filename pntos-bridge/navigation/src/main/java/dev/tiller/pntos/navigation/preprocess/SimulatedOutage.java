package dev.tiller.pntos.navigation.preprocess;

import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.aspn.AspnMessage;
import org.jspecify.annotations.Nullable;

/** Drops the messages of some spans of time, to show what a mission would do without the sensor. */
final class SimulatedOutage implements AspnPreprocessor {
    private final double[] boundsS;
    private @Nullable Long firstNanos;

    SimulatedOutage(RealArray spans, String path) {
        boundsS = spans.toArray();
        for (int i = 0; i < boundsS.length; i += 2) {
            if (i + 1 == boundsS.length || !(boundsS[i] < boundsS[i + 1])) {
                throw new InputException(path + ": " + spans
                        + " is not pairs of a start and a later end. Write it as in [[100, 160], [300, 330]].");
            }
        }
    }

    @Override
    public @Nullable AspnMessage change(AspnMessage measurement) {
        if (firstNanos == null) {
            firstNanos = measurement.timeNanos();
        }
        double timeS = (measurement.timeNanos() - firstNanos) / 1e9;
        for (int i = 0; i < boundsS.length; i += 2) {
            if (boundsS[i] <= timeS && timeS < boundsS[i + 1]) {
                return null;
            }
        }
        return measurement;
    }
}
