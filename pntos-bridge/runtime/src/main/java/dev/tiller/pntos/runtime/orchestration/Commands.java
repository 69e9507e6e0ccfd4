package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Registry;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The mission's latest word in one registry group. It hears on any thread; the orchestration's thread asks. */
final class Commands {
    private static final NavKey[] KEYS = NavKey.values();

    private static final class Word {
        volatile @Nullable Object value;
        final AtomicBoolean written = new AtomicBoolean();
    }

    private final Map<String, Word> byName = new HashMap<>();
    /** Every message asks for several, and hashing their names showed in a drive's time. */
    private final Word[] byOrdinal = new Word[KEYS.length];

    Commands(Registry registry, String group) {
        for (NavKey key : KEYS) {
            byOrdinal[key.ordinal()] = byName.computeIfAbsent(key.key(), name -> new Word());
        }
        try (KeyValueStore store = registry.batchStart(group)) {
            store.items().forEach((key, value) -> heard(key, value, false));
            store.requestNotify((name, keys, changed) ->
                    keys.forEach(key -> heard(key, changed.get(key).orElse(null), true)));
        }
    }

    private void heard(String key, @Nullable Object value, boolean news) {
        Word word = byName.get(key);
        if (word != null) {
            word.value = value;
            if (news && value != null) {
                word.written.set(true);
            }
        }
    }

    boolean flag(NavKey key) {
        return byOrdinal[key.ordinal()].value instanceof Boolean set && set;
    }

    double real(NavKey key, double unset) {
        return byOrdinal[key.ordinal()].value instanceof Number number ? number.doubleValue() : unset;
    }

    String text(NavKey key) {
        return Objects.toString(byOrdinal[key.ordinal()].value, "");
    }

    /** Whether the key was written since this was last asked. */
    boolean take(NavKey key) {
        AtomicBoolean written = byOrdinal[key.ordinal()].written;
        return written.get() && written.getAndSet(false);
    }
}
