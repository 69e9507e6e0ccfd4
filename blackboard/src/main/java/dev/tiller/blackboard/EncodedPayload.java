package dev.tiller.blackboard;

import dev.tiller.blackboard.internal.TomlWriter;
import org.jspecify.annotations.Nullable;

/**
 * A payload from a file whose class or codec this program lacks. It is kept as it was, so that it can be listed,
 * exported and saved again, and is decoded if a key of its class is declared later.
 *
 * @param data its plain data; null if only its text was recorded
 */
record EncodedPayload(String className, @Nullable Object data, String text) {
    @Override
    public String toString() {
        return data == null ? text : className.substring(className.lastIndexOf('.') + 1) + TomlWriter.value(data);
    }
}
