package dev.tiller.pntos.runtime.leaves;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** The phrases of reasons, alike in every locale. */
final class Say {
    private static final MathContext DIGITS = new MathContext(3);

    private Say() {}

    /** Three significant digits, and all of a larger whole number. */
    static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded = Math.abs(value) < 1000 ? exact.round(DIGITS) : exact.setScale(0, RoundingMode.HALF_EVEN);
        return rounded.stripTrailingZeros().toPlainString();
    }

    /** Such as "3.2 s (limit 2.5 s)". */
    static String against(double value, double limit, String unit) {
        return number(value) + " " + unit + " (limit " + number(limit) + " " + unit + ")";
    }
}
