package dev.tiller.bt.nodes;

import dev.tiller.bt.Timer;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Phrases that the reasons of several nodes share. */
final class Phrases {
    private Phrases() {}

    static String waited(Timer timer) {
        return "waited " + seconds(timer.elapsedSeconds()) + " of " + seconds(timer.lengthSeconds());
    }

    /** To the millisecond, in any locale. */
    static String seconds(double value) {
        if (!Double.isFinite(value)) {
            return value + " s";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_EVEN);
        return rounded.stripTrailingZeros().toPlainString() + " s";
    }
}
