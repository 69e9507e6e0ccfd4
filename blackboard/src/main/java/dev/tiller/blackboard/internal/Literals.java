package dev.tiller.blackboard.internal;

import dev.tiller.blackboard.input.InputException;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Unquoted values: TOML's scalars, and the rule "a literal, or else text" of INI files and the command line. */
public final class Literals {
    private static final int LONGEST_SCALAR = 400;
    private static final String DIGITS = "\\d(?:_?\\d)*";
    private static final String WHOLE = "[+-]?(?:0|[1-9](?:_?\\d)*)";
    private static final Pattern INTEGER = Pattern.compile(WHOLE);
    private static final Pattern REAL = Pattern.compile(WHOLE + "(?:\\." + DIGITS + ")?(?:[eE][+-]?" + DIGITS + ")?");
    private static final Pattern RADIX =
            Pattern.compile("0(?:x\\p{XDigit}(?:_?\\p{XDigit})*|o[0-7](?:_?[0-7])*|b[01](?:_?[01])*)");
    private static final Pattern DATE =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?:[Tt ]\\d\\d:[\\d:.Zz+-]+)?|\\d\\d:\\d\\d:\\d\\d(?:\\.\\d+)?");
    private static final Pattern COMMA_NUMBER = Pattern.compile("[+-]?\\d[\\d.]*+,\\d[\\d.]*+(?:[eE][+-]?\\d++)?");

    private Literals() {}

    /** Reads a TOML literal, or else gives the text back. What was plainly meant as something else is refused. */
    public static Object parse(String typed) {
        String text = trim(typed);
        if (!text.isEmpty() && "\"'[{".indexOf(text.charAt(0)) >= 0) {
            TomlScanner scanner = new TomlScanner(text, "", 1);
            try {
                Object data = scanner.value(0);
                if (scanner.atEnd()) {
                    return data;
                }
            } catch (InputException e) {
                if (text.matches("(?s)\\[[\\[\\s]*+[\\d\"'+.-].*")) {
                    throw e;
                }
            }
            return typed;
        }
        if (COMMA_NUMBER.matcher(text).matches()) {
            throw new InputException(commaAdvice(text));
        }
        Object scalar = scalar(text);
        return scalar == null ? typed : scalar;
    }

    /** How a number or boolean was typed, for a key that turns out to want text; null for anything else. */
    public static @Nullable String spelling(Object data, String typed) {
        return data instanceof Number || data instanceof Boolean ? trim(typed) : null;
    }

    /** Whether text can stand unquoted in an INI file and come back the same. */
    public static boolean isSafeBare(String text) {
        return text.matches("[\\p{L}/][\\p{L}\\p{N} /._:-]*+") && !text.endsWith(" ") && scalar(text) == null;
    }

    /** A boolean in any letter case, a number, or a date (which stays text); null for anything else. */
    static @Nullable Object scalar(String word) {
        return switch (word.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            case "inf", "+inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            case "nan", "+nan", "-nan" -> Double.NaN;
            default ->
                word.length() > LONGEST_SCALAR ? null : DATE.matcher(word).matches() ? word : number(word);
        };
    }

    private static @Nullable Object number(String word) {
        String digits = word.replace("_", "");
        try {
            if (INTEGER.matcher(word).matches()) {
                return Long.valueOf(digits);
            } else if (RADIX.matcher(word).matches()) {
                return Long.valueOf(digits.substring(2), word.charAt(1) == 'x' ? 16 : word.charAt(1) == 'o' ? 8 : 2);
            }
        } catch (NumberFormatException tooLarge) {
            return null;
        }
        return REAL.matcher(word).matches() && Double.isFinite(Double.parseDouble(digits))
                ? Double.valueOf(digits)
                : null;
    }

    static String whyNotAValue(String word) {
        if (word.isEmpty()) {
            return "a value is missing. Write one, or \"\" for empty text.";
        }
        String shown = "'" + word.substring(0, Math.min(word.length(), 40)) + "'";
        if ("\u201C\u201D\u201E\u2018\u2019".indexOf(word.charAt(0)) >= 0) {
            return shown + " has typographic quotes. Use straight ones.";
        } else if (word.charAt(0) == '\u2212' || word.charAt(0) == '\u2013') {
            return shown + " has a typographic dash. Use a plain minus sign.";
        } else if ("+-.0123456789".indexOf(word.charAt(0)) >= 0) {
            return shown
                    + " is not a number that fits 64 bits. Write numbers like 12, -0.5 or 1e-3, with commas between"
                    + " them in an array, and text in quotes.";
        }
        return shown + " is not a value. Put text in quotes.";
    }

    static String commaAdvice(String number) {
        return "'" + number + "' has a comma in a number. Write decimals with a point and no thousands separator,"
                + " an array in [brackets], or text in quotes.";
    }

    static boolean isCommaNumber(String text) {
        return COMMA_NUMBER.matcher(text).matches();
    }

    /** Whether an array's inside reads like {@code 0,5, 1,25}: tight commas within items, spaced ones between. */
    static boolean hasDecimalCommas(String inside) {
        String[] items = inside.strip().split(",\\s+", -1);
        boolean any = false;
        for (String item : items) {
            if (item.indexOf('.') >= 0 || item.indexOf(',') != item.lastIndexOf(',')) {
                return false;
            }
            any |= isCommaNumber(item);
        }
        return any && items.length > 1;
    }

    /** Spaces and tabs, and the no-break and zero-width ones that come with text pasted from a page. */
    static boolean isSpace(char c) {
        return c == '\t' || c == '\u200B' || c == '\uFEFF' || Character.isSpaceChar(c);
    }

    /** Drops such spaces from both ends. */
    public static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }
}
