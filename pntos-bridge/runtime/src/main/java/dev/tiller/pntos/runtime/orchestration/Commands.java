package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Registry;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The mission's latest word in one registry group. It hears on any thread; the orchestration's thread asks. */
final class Commands {
    private final Map<String, Object> values = new ConcurrentHashMap<>();
    private final Set<String> written = ConcurrentHashMap.newKeySet();

    Commands(Registry registry, String group) {
        try (KeyValueStore store = registry.batchStart(group)) {
            values.putAll(store.items());
            store.requestNotify((name, keys, changed) -> keys.forEach(key -> heard(key, changed.get(key))));
        }
    }

    private void heard(String key, Optional<Object> value) {
        if (value.isPresent()) {
            values.put(key, value.get());
            written.add(key);
        } else {
            values.remove(key);
        }
    }

    boolean flag(NavKey key) {
        return values.get(key.key()) instanceof Boolean set && set;
    }

    double real(NavKey key, double unset) {
        return values.get(key.key()) instanceof Number number ? number.doubleValue() : unset;
    }

    String text(NavKey key) {
        return String.valueOf(values.getOrDefault(key.key(), ""));
    }

    /** Whether the key was written since this was last asked. */
    boolean take(NavKey key) {
        return !written.isEmpty() && written.remove(key.key());
    }
}
