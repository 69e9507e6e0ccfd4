package dev.tiller.bt.recording;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Nanoseconds as decimal seconds and back, without the rounding of a double. */
final class Seconds {
    private static final int NANO_DIGITS = 9;

    private Seconds() {}

    static String exact(long nanos) {
        return BigDecimal.valueOf(nanos, NANO_DIGITS).stripTrailingZeros().toPlainString();
    }

    /** To the millisecond, with its unit. */
    static String spoken(long nanos) {
        BigDecimal rounded = BigDecimal.valueOf(nanos, NANO_DIGITS).setScale(3, RoundingMode.HALF_UP);
        return rounded.stripTrailingZeros().toPlainString() + " s";
    }

    static long parse(String seconds) {
        try {
            return new BigDecimal(seconds).scaleByPowerOfTen(NANO_DIGITS).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new IllegalArgumentException("its time, " + seconds + ", is not seconds to the nanosecond", e);
        }
    }
}
