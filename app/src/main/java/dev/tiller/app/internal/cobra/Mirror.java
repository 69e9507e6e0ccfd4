package dev.tiller.app.internal.cobra;

import dev.tiller.blackboard.AccessDeniedException;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.TypeMismatchException;
import dev.tiller.pntos.api.Mediator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Applies Cobra's writes to the blackboard, and collects everybody else's in the mirrored groups. */
final class Mirror {
    /** One of Cobra's writes; a null value removes the key. */
    record Change(String key, @Nullable Object value) {}

    private final Blackboard board;
    private final Registry registry;
    private final Groups groups;
    private final ValueWords values;
    private final Set<String> watched = ConcurrentHashMap.newKeySet();
    private final Set<KeyPath> unsent = new LinkedHashSet<>();
    private final Set<KeyPath> applied = new HashSet<>();
    private final List<List<Object>> refusals = new ArrayList<>();
    private final Thread thread = Thread.currentThread();

    Mirror(Mediator mediator, Groups groups, ValueWords values) {
        board = mediator.blackboard();
        registry = mediator.registry();
        this.groups = groups;
        this.values = values;
        registry.requestNotifyNewGroup(this::watch);
        registry.groups().forEach(this::watch);
    }

    /** Makes some changes as one batch. One that the blackboard refuses is answered with the value that stands. */
    void apply(String group, List<Change> changes) {
        watch(group);
        try (KeyValueStore store = registry.batchStart(group)) {
            for (Change change : changes) {
                applyOne(store, new KeyPath(group, change.key()), change.value());
            }
        } finally {
            applied.clear();
        }
    }

    /** Returns the lines that tell Cobra of all refusals and writes since the last call. */
    List<List<Object>> takeLines() {
        List<List<Object>> lines = new ArrayList<>(refusals);
        refusals.clear();
        for (KeyPath path : takeUnsent()) {
            Optional<Object> value = board.peek(path.toString());
            List<Object> line = new ArrayList<>(List.of(value.isPresent() ? "set" : "unset", path.group(), path.key()));
            value.map(values::write).ifPresent(line::addAll);
            lines.add(line);
        }
        return lines;
    }

    private void applyOne(KeyValueStore store, KeyPath path, @Nullable Object value) {
        try {
            if (value == null) {
                store.remove(path.key());
            } else {
                store.set(path.key(), value);
            }
            applied.add(path);
            markUnsent(path, false);
        } catch (AccessDeniedException | TypeMismatchException refused) {
            refusals.add(List.of("refused", path.group(), path.key(), String.valueOf(refused.getMessage())));
            markUnsent(path, true);
        }
    }

    private void watch(String group) {
        if (groups.include(group) && watched.add(group)) {
            try (KeyValueStore store = registry.batchStart(group)) {
                store.requestNotify((name, keys, readOnly) -> changed(group, keys));
                changed(group, store.keys());
            }
        }
    }

    private void changed(String group, List<String> keys) {
        for (String key : keys) {
            KeyPath path = new KeyPath(group, key);
            boolean echo = Thread.currentThread().equals(thread) && applied.remove(path);
            if (!echo) {
                markUnsent(path, true);
            }
        }
    }

    private synchronized void markUnsent(KeyPath path, boolean isUnsent) {
        if (isUnsent) {
            unsent.add(path);
        } else {
            unsent.remove(path);
        }
    }

    /** Sorted, so that each group's changes reach Cobra as one batch. */
    private synchronized List<KeyPath> takeUnsent() {
        List<KeyPath> paths = new ArrayList<>(unsent);
        unsent.clear();
        paths.sort(Comparator.comparing(KeyPath::group));
        return paths;
    }
}
