package dev.tiller.bt.recording;

import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.RealArray;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Names a key's declared type, so that a replay converts the tree's writes just as the run did. */
final class DeclaredTypes {
    private static final Map<Class<?>, String> NAMES = Map.of(
            String.class, "text",
            List.class, "text list",
            Long.class, "integer",
            Boolean.class, "boolean",
            Double.class, "real",
            RealArray.class, "real array");

    private DeclaredTypes() {}

    static String name(Class<?> type) {
        return NAMES.getOrDefault(type, type.getName());
    }

    /** The key with the named type; empty for a Java class, which the mission's own leaves declare again. */
    static Optional<Key<?>> key(String path, String name) {
        return NAMES.entrySet().stream()
                .filter(entry -> entry.getValue().equals(name))
                .findAny()
                .map(entry -> entry.getKey() == List.class ? Key.textList(path) : Key.of(path, entry.getKey()));
    }
}
