package dev.tiller.pntos.navigation.fusion;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An engine's parts of one kind, by label, oldest first.
 *
 * @param <T> the kind
 */
final class Labelled<T> {
    private final String kind;
    private final Map<String, T> parts = new LinkedHashMap<>();

    Labelled(String kind) {
        this.kind = kind;
    }

    boolean has(String label) {
        return parts.containsKey(label);
    }

    T get(String label) {
        T part = parts.get(label);
        if (part == null) {
            throw new IllegalArgumentException(
                    "The fusion engine has no " + kind + " '" + label + "'. It has " + parts.keySet() + ".");
        }
        return part;
    }

    void requireFree(String label) {
        if (has(label)) {
            throw new IllegalArgumentException(
                    "The fusion engine already has a " + kind + " '" + label + "'. Choose another label.");
        }
    }

    void add(String label, T part) {
        requireFree(label);
        parts.put(label, part);
    }

    void remove(String label) {
        parts.remove(label, get(label));
    }

    List<String> labels() {
        return List.copyOf(parts.keySet());
    }

    Iterable<T> all() {
        return parts.values();
    }
}
