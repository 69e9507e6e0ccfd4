package dev.tiller.bt;

import org.jspecify.annotations.Nullable;

/**
 * What a node takes or gives through one attribute, whose text is a literal or a {@code {key}}.
 *
 * @param name the attribute's name
 * @param direction whether the node reads it, writes it, or both
 * @param type the boxed class of its values; {@code Object} if any will do
 * @param description one sentence for the palette
 * @param defaultValue the text used when the attribute is left out
 * @param required whether leaving the attribute out is a fault
 */
public record Port(
        String name,
        Direction direction,
        Class<?> type,
        String description,
        @Nullable String defaultValue,
        boolean required) {

    /** Which way values pass, seen from the node. */
    public enum Direction {
        /** The node reads it. */
        INPUT,
        /** The node writes it. */
        OUTPUT,
        /** The node reads and writes it. */
        INOUT
    }

    /** The key that an attribute's text names, or null for a literal. {@code {=}} names the key called like the port. */
    public static @Nullable String keyIn(String portName, String text) {
        String trimmed = text.strip();
        if (trimmed.length() < 3 || !trimmed.startsWith("{") || !trimmed.endsWith("}")) {
            return trimmed.equals("=") ? portName : null;
        }
        String key = trimmed.substring(1, trimmed.length() - 1).strip();
        if (key.indexOf('{') >= 0 || key.indexOf('}') >= 0) {
            return null;
        }
        return key.equals("=") ? portName : key;
    }
}
