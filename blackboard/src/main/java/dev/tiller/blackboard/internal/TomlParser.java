package dev.tiller.blackboard.internal;

import dev.tiller.blackboard.input.InputException;
import java.util.ArrayList;
import java.util.List;

/** Reads a TOML document as a flat list of settings. Arrays of tables have no place in a registry and are refused. */
public final class TomlParser {
    private TomlParser() {}

    /** The settings in the order of the text, or an error that gives {@code file} and the line. */
    public static List<Entry> parse(String text, String file) {
        TomlScanner scanner = new TomlScanner(text, file, 1);
        List<Entry> entries = new ArrayList<>();
        List<String> table = List.of();
        for (scanner.skipBlank(); !scanner.atEnd(); scanner.skipBlank()) {
            if (scanner.take("[[")) {
                throw scanner.fault("arrays of tables are not supported. Give each table a name: [sensors.front].");
            } else if (scanner.take("[")) {
                table = scanner.key();
                if (!scanner.take("]")) {
                    throw scanner.fault("expected ']', but found " + scanner.found()
                            + ". Close the table's name, and put quotes around one that has spaces.");
                }
                endOfLine(scanner, "");
            } else {
                int line = scanner.line();
                List<String> key = scanner.key();
                scanner.equalsSign(key);
                int start = scanner.position();
                Object data = scanner.value(0);
                String typed = text.substring(start, scanner.position());
                endOfLine(scanner, typed);
                List<String> names = new ArrayList<>(table);
                names.addAll(key);
                try {
                    Entry.add(entries, names, data, typed, line);
                } catch (InputException e) {
                    throw scanner.fault(String.valueOf(e.getMessage()));
                }
            }
        }
        return entries;
    }

    private static void endOfLine(TomlScanner scanner, String value) {
        scanner.skipSpaces();
        if (scanner.peek() != '\n' && scanner.peek() != '#') {
            String whole = value + scanner.restOfLine().split("[\\s#]", 2)[0];
            throw scanner.fault(
                    Literals.isCommaNumber(whole)
                            ? Literals.commaAdvice(whole)
                            : "expected the end of the line, but found " + scanner.found()
                                    + ". Put each setting on its own line, and # before a comment.");
        }
    }
}
