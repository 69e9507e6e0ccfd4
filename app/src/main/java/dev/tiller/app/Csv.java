package dev.tiller.app;

import java.math.BigDecimal;

/** Cells that read the same in every locale, and that a spreadsheet will not run. */
final class Csv {
    private Csv() {}

    /** A number with so many decimals, or nothing if it is not known. */
    static String number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "";
        }
        double scaled = Math.rint(value * Math.pow(10, decimals));
        // Not String.format, which takes a tenth of a whole drive's time for these cells.
        return Math.abs(scaled) < Long.MAX_VALUE
                ? BigDecimal.valueOf((long) scaled, decimals).toPlainString()
                : Double.toString(value);
    }

    /** Text, with an apostrophe before anything that a spreadsheet would take for a formula. */
    static String text(String value) {
        String shown = value.matches("(?sU)[\\s\\p{Cntrl}]*[-=+@＝＋－＠].*|[\\t\\r].*") ? "'" + value : value;
        return shown.matches("(?s).*[\",;\\t\\r\\n].*") ? '"' + shown.replace("\"", "\"\"") + '"' : shown;
    }
}
