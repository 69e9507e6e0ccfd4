package dev.tiller.blackboard.internal;

import dev.tiller.blackboard.input.InputException;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads INI text: {@code [section]}, {@code name = value} or {@code name: value}, and comments after {@code ;} or
 * {@code #}. A value is a TOML literal, or else text. Dots in a bare section name separate groups, as in TOML.
 */
public final class IniParser {
    private IniParser() {}

    /** The settings in the order of the text, or an error that gives {@code file} and the line. */
    public static List<Entry> parse(String text, String file) {
        List<Entry> entries = new ArrayList<>();
        List<String> section = List.of();
        int number = 0;
        for (String raw : (Iterable<String>) text.lines()::iterator) {
            number++;
            String line = Literals.trim(raw);
            try {
                if (line.startsWith("[")) {
                    section = section(line);
                } else if (!isComment(line)) {
                    setting(line, section, number, entries);
                }
            } catch (InputException e) {
                throw InputException.at(file, number, String.valueOf(e.getMessage()));
            }
        }
        return entries;
    }

    private static List<String> section(String line) {
        String inside = Literals.trim(line.substring(1));
        List<String> names = new ArrayList<>();
        String rest;
        if (inside.startsWith("\"")) {
            TomlScanner scanner = new TomlScanner(inside, "", 1);
            names.add(scanner.string());
            rest = Literals.trim(scanner.restOfLine());
        } else {
            int end = Math.max(0, inside.indexOf(']'));
            for (String name : inside.substring(0, end).split("\\.", -1)) {
                names.add(Literals.trim(name));
            }
            rest = inside.substring(end);
        }
        if (!rest.startsWith("]") || !isComment(Literals.trim(rest.substring(1)))) {
            throw new InputException("this section's name is not closed properly. Write [name] on a line of its own.");
        }
        return names;
    }

    private static void setting(String line, List<String> section, int number, List<Entry> into) {
        String name;
        String rest;
        if (line.startsWith("\"")) {
            TomlScanner scanner = new TomlScanner(line, "", 1);
            name = scanner.string();
            rest = Literals.trim(scanner.restOfLine());
        } else {
            name = line.split("[=:]", 2)[0];
            rest = line.substring(name.length());
            name = Literals.trim(name);
        }
        if ((!rest.startsWith("=") && !rest.startsWith(":")) || line.equals(rest)) {
            throw new InputException("this line sets nothing. Write name = value, or ; before a comment.");
        }
        String typed = withoutComment(Literals.trim(rest.substring(1)));
        List<String> names = new ArrayList<>(section);
        names.add(name);
        Entry.add(into, names, Literals.parse(typed), typed, number);
    }

    /** A comment starts after a space, outside quotes, so {@code 1;2} and {@code #4} are values. */
    private static String withoutComment(String value) {
        if (!value.isEmpty() && "\u201C\u201E\u2018\u2212\u2013".indexOf(value.charAt(0)) >= 0) {
            throw new InputException(Literals.whyNotAValue(value));
        }
        boolean literal = !value.isEmpty() && "\"'[{".indexOf(value.charAt(0)) >= 0;
        char quote = 0;
        int i = 0;
        while (i < value.length()) {
            char c = value.charAt(i);
            if (quote != 0) {
                i += c == '\\' && quote == '"' ? 1 : 0;
                quote = c == quote ? 0 : quote;
            } else if (literal && (c == '"' || c == '\'')) {
                quote = c;
            } else if ((c == ';' || c == '#') && (i == 0 ? c == ';' : Literals.isSpace(value.charAt(i - 1)))) {
                if (value.substring(i).matches(";\\s*+[+-]?[\\d.]++\\s*+(;.*)?")) {
                    throw new InputException("' ;' starts a comment, but numbers follow it. Write an array as [1, 2].");
                }
                return Literals.trim(value.substring(0, i));
            }
            i++;
        }
        if (value.startsWith("\"")) {
            // Text that opens with a quote and is broken must not keep its quotes unnoticed.
            new TomlScanner(value, "", 1).string();
        }
        return value;
    }

    private static boolean isComment(String line) {
        return line.isEmpty() || line.startsWith(";") || line.startsWith("#");
    }
}
