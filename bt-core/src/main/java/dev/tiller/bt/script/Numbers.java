package dev.tiller.bt.script;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers to and from text, the same in every locale. */
final class Numbers {
    static final int ALL_DIGITS = 17;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

    private Numbers() {}

    /** A Long or a Double if the whole text is a decimal number, else null. */
    static @Nullable Number parse(String text) {
        // Most texts are words, and are turned away here without allocating a matcher.
        if (text.isEmpty() || text.charAt(0) > '9' || !DECIMAL.matcher(text).matches()) {
            return null;
        }
        if (text.indexOf('.') < 0 && text.indexOf('e') < 0 && text.indexOf('E') < 0) {
            try {
                return Long.valueOf(text);
            } catch (NumberFormatException tooLarge) {
                return Double.valueOf(text);
            }
        }
        return Double.valueOf(text);
    }

    /** The spellings of a boolean that BehaviorTree.CPP accepts; null for any other text. */
    static @Nullable Boolean parseBoolean(String text) {
        return switch (text) {
            case "true", "True", "TRUE", "1" -> true;
            case "false", "False", "FALSE", "0" -> false;
            default -> null;
        };
    }

    /** As C's {@code %f}, which rounds the exact binary value where Java's rounds the shortest decimal. */
    static String withSixDecimals(double value) {
        if (!Double.isFinite(value)) {
            return nonFinite(value);
        }
        String digits = new BigDecimal(Math.abs(value))
                .setScale(6, RoundingMode.HALF_EVEN)
                .toPlainString();
        return Math.copySign(1, value) < 0 ? "-" + digits : digits;
    }

    /** Rounds to significant digits, but never into the whole part. */
    static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return nonFinite(value);
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        double size = Math.abs(value);
        boolean plain = size == 0 || (size >= 1e-6 && size < 1e15);
        int kept = plain ? Math.max(digits, exact.precision() - exact.scale()) : digits;
        BigDecimal shown = exact.round(new MathContext(kept)).stripTrailingZeros();
        return plain ? shown.toPlainString() : shown.toString();
    }

    private static String nonFinite(double value) {
        if (Double.isNaN(value)) {
            return "nan";
        }
        return value > 0 ? "inf" : "-inf";
    }
}
