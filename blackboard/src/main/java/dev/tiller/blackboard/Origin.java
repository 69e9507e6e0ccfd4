package dev.tiller.blackboard;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where a value came from, if not from a write at run time.
 *
 * @param kind the layer of configuration
 * @param place what an error about the value should point to: {@code car.toml:12}, a variable, an argument
 * @param spelling a number or boolean as it was typed, so that a text key given {@code 1.10} does not get {@code 1.1}
 */
public record Origin(Kind kind, String place, @Nullable String spelling) {
    /** The layers of configuration. A later one wins over an earlier one, in whatever order they are applied. */
    public enum Kind {
        /** A default that a plugin or port declares. */
        DEFAULT,
        /** A configuration file. */
        FILE,
        /** A value saved by an earlier run. */
        PERMANENT,
        /** An environment variable. */
        ENVIRONMENT,
        /** A {@code --set} argument. */
        COMMAND_LINE
    }

    /** An origin whose value needs no spelling kept. */
    public Origin(Kind kind, String place) {
        this(kind, place, null);
    }

    @Override
    public String toString() {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + place;
    }
}
