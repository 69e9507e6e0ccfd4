package dev.tiller.cli;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values, and refuses a bad one in a user's words where picocli would use Java's. */
final class Converters {
    private Converters() {}

    /** Reaches only the subcommands that are already added. */
    static void addTo(CommandLine line) {
        add(line, Path.class, Converters::path);
        add(line, Pattern.class, Converters::pattern);
        add(line, Double.class, Converters::real);
        add(line, double.class, Converters::real);
        add(line, Integer.class, text -> whole(text, Integer::valueOf));
        add(line, int.class, text -> whole(text, Integer::valueOf));
        add(line, long.class, text -> whole(text, Long::valueOf));
    }

    /** No lambda may implement an interface of picocli's: Java 17 then fails to archive classes of so old a format. */
    private static <T> void add(CommandLine line, Class<T> type, Function<String, T> conversion) {
        line.registerConverter(type, new ITypeConverter<T>() {
            @Override
            public T convert(String text) {
                return conversion.apply(text);
            }
        });
    }

    /** An empty name is a script's unset variable, and Java would take it for the current folder. */
    private static Path path(String text) {
        if (text.isEmpty()) {
            throw new TypeConversionException("the name is empty. Write . for the current folder.");
        }
        return Path.of(text);
    }

    private static Pattern pattern(String text) {
        try {
            return Pattern.compile(text);
        } catch (PatternSyntaxException e) {
            throw new TypeConversionException(
                    "'" + text + "' is not a regular expression: " + e.getDescription() + ".");
        }
    }

    private static Double real(String text) {
        try {
            return Double.valueOf(text);
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number. Write it with a point, as in 0.5.");
        }
    }

    private static <T> T whole(String text, Function<String, T> parse) {
        try {
            return parse.apply(text.strip());
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a whole number, or is too large.");
        }
    }
}
