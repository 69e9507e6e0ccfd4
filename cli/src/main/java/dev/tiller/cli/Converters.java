package dev.tiller.cli;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads options' values, and refuses a bad one in a user's words where picocli would use Java's. */
final class Converters {
    private Converters() {}

    /** Reaches only the subcommands that are already added. */
    static void addTo(CommandLine line) {
        line.registerConverter(Path.class, Converters::path)
                .registerConverter(Pattern.class, Converters::pattern)
                .registerConverter(Double.class, Converters::real)
                .registerConverter(double.class, Converters::real)
                .registerConverter(Integer.class, text -> whole(text, Integer::valueOf))
                .registerConverter(int.class, text -> whole(text, Integer::valueOf))
                .registerConverter(long.class, text -> whole(text, Long::valueOf));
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
