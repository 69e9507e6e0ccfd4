package dev.tiller.blackboard.internal;

import dev.tiller.blackboard.input.InputException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Reads TOML's keys and values from a position in a text. It is ours because errors about a setting need the line that
 * it came from, and the parsers that keep lines take longer to load than a whole check may.
 */
final class TomlScanner {
    static final int MAX_DEPTH = 64;
    private static final int MAX_VALUES = 200_000;

    private final String text;
    private final String file;
    private int position;
    private int line;
    private int values;

    /** With an empty file name, errors carry no place. */
    TomlScanner(String text, String file, int firstLine) {
        this.text = text;
        this.file = file;
        this.line = firstLine;
    }

    int line() {
        return line;
    }

    int position() {
        return position;
    }

    boolean atEnd() {
        return position >= text.length();
    }

    char peek() {
        return atEnd() ? '\n' : text.charAt(position);
    }

    private char next() {
        char c = text.charAt(position++);
        line += c == '\n' ? 1 : 0;
        return c;
    }

    boolean take(String expected) {
        boolean found = text.startsWith(expected, position);
        position += found ? expected.length() : 0;
        return found;
    }

    void skipSpaces() {
        while (!atEnd() && Literals.isSpace(peek())) {
            position++;
        }
    }

    /** Skips spaces, comments and line ends. */
    void skipBlank() {
        for (skipSpaces(); !atEnd() && (peek() == '#' || peek() == '\n'); skipSpaces()) {
            position += restOfLine().length();
            if (!atEnd()) {
                next();
            }
        }
    }

    String restOfLine() {
        int end = text.indexOf('\n', position);
        return text.substring(position, end < 0 ? text.length() : end);
    }

    InputException fault(String causeAndMend) {
        return file.isEmpty() ? new InputException(causeAndMend) : InputException.at(file, line, causeAndMend);
    }

    String found() {
        String rest = restOfLine().strip();
        return rest.isEmpty() ? "the end of the line" : "'" + rest.substring(0, Math.min(rest.length(), 40)) + "'";
    }

    /** A dotted key. Beyond TOML, a bare name may hold any letter, and a slash. */
    List<String> key() {
        List<String> names = new ArrayList<>();
        do {
            skipSpaces();
            if (peek() == '"' || peek() == '\'') {
                names.add(string());
            } else {
                int start = position;
                while (isBare(peek())) {
                    position++;
                }
                if (start == position) {
                    throw fault(
                            "expected a name, but found " + found() + ". Write name = value, or # before a comment.");
                }
                names.add(text.substring(start, position));
            }
            skipSpaces();
        } while (names.size() <= MAX_DEPTH && take("."));
        if (names.size() > MAX_DEPTH) {
            throw fault("this name has more than " + MAX_DEPTH + " parts. Shorten it.");
        }
        return names;
    }

    private static boolean isBare(char c) {
        return Character.isLetterOrDigit(c)
                || "_-/".indexOf(c) >= 0
                || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    void equalsSign(List<String> key) {
        if (!take("=")) {
            throw fault("expected '=' after '" + String.join(".", key) + "', but found " + found()
                    + ". Write name = value, with quotes around a name that has spaces.");
        }
        skipSpaces();
    }

    Object value(int depth) {
        if (depth > MAX_DEPTH) {
            throw fault("values are nested more than " + MAX_DEPTH + " deep. Flatten them.");
        } else if (++values > MAX_VALUES) {
            throw fault("more than " + MAX_VALUES + " values. Keep bulk data in a file of its own.");
        } else if (peek() == '"' || peek() == '\'') {
            return string();
        } else if (take("[")) {
            return array(depth);
        } else if (take("{")) {
            return table(depth);
        }
        int start = position;
        while ("\n,]}#".indexOf(peek()) < 0) {
            position++;
        }
        String word = Literals.trim(text.substring(start, position));
        position = start + word.length();
        Object scalar = Literals.scalar(word);
        if (scalar == null) {
            throw fault(Literals.whyNotAValue(word));
        }
        return scalar;
    }

    private List<Object> array(int depth) {
        int start = position;
        int firstLine = line;
        List<Object> items = new ArrayList<>();
        for (skipBlank(); !take("]"); skipBlank()) {
            requireMore(firstLine, "array", "]");
            items.add(value(depth + 1));
            separator(firstLine, "array", "]");
        }
        if (!items.isEmpty()
                && items.get(0) instanceof Long
                && Literals.hasDecimalCommas(text.substring(start, position - 1))) {
            throw fault("these look like decimal commas. Write decimals with a point, and a space after every comma.");
        }
        return items;
    }

    private Map<String, Object> table(int depth) {
        int firstLine = line;
        Map<String, Object> table = new LinkedHashMap<>();
        for (skipBlank(); !take("}"); skipBlank()) {
            requireMore(firstLine, "table", "}");
            List<String> key = key();
            equalsSign(key);
            put(table, key, value(depth + key.size()));
            separator(firstLine, "table", "}");
        }
        return table;
    }

    private void put(Map<String, Object> table, List<String> key, Object value) {
        Object present = table.get(key.get(0));
        if (present != null && (key.size() == 1 || !(present instanceof Map))) {
            throw fault("'" + key.get(0) + "' is given twice. Remove one.");
        }
        if (key.size() == 1) {
            table.put(key.get(0), value);
            return;
        }
        @SuppressWarnings("unchecked") // Every table here was made by this class.
        Map<String, Object> inner = present == null ? new LinkedHashMap<>() : (Map<String, Object>) present;
        put(inner, key.subList(1, key.size()), value);
        table.put(key.get(0), inner);
    }

    private void separator(int firstLine, String what, String closer) {
        skipBlank();
        requireMore(firstLine, what, closer);
        if (!take(",") && peek() != closer.charAt(0)) {
            throw fault("expected ',' or '" + closer + "' in this " + what + ", but found " + found() + ".");
        }
    }

    private void requireMore(int firstLine, String what, String closer) {
        if (atEnd()) {
            line = firstLine;
            throw fault("this " + what + " is never closed. Add the " + closer + ".");
        }
    }

    String string() {
        int firstLine = line;
        String quote = String.valueOf(next());
        boolean multiline = take(quote.repeat(2));
        String closer = multiline ? quote.repeat(3) : quote;
        if (multiline && !atEnd() && peek() == '\n') {
            next();
        }
        StringBuilder out = new StringBuilder();
        while (!take(closer)) {
            requireMore(firstLine, "text", closer);
            if (peek() == '\n' && !multiline) {
                throw fault("this text is never closed. Add the " + closer + ".");
            }
            char c = next();
            if (c == '\\' && quote.equals("\"")) {
                escape(out, multiline);
            } else {
                out.append(c);
            }
        }
        for (int extra = 0; multiline && extra < 2 && take(quote); extra++) {
            out.append(quote);
        }
        return out.toString();
    }

    private void escape(StringBuilder out, boolean multiline) {
        if (multiline && Character.isWhitespace(peek()) && restOfLine().isBlank()) {
            while (!atEnd() && Character.isWhitespace(peek())) {
                next();
            }
            return;
        }
        int simple = "btnfr\"\\".indexOf(peek());
        int digits = peek() == 'u' ? 4 : peek() == 'U' ? 8 : 0;
        String hex = digits == 0 ? "" : text.substring(position + 1, Math.min(text.length(), position + 1 + digits));
        if (simple >= 0) {
            out.append("\b\t\n\f\r\"\\".charAt(simple));
        } else if (digits > 0
                && hex.length() == digits
                && hex.chars().allMatch(HexFormat::isHexDigit)
                && Character.isValidCodePoint(HexFormat.fromHexDigits(hex))) {
            out.appendCodePoint(HexFormat.fromHexDigits(hex));
        } else {
            throw fault("a backslash in double quotes starts an escape, and this is none."
                    + " Double the backslash, or put a Windows path in single quotes.");
        }
        position += 1 + digits;
    }
}
