package dev.tiller.blackboard;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;

/** One write over several groups, all or nothing. */
final class Import {
    private record Hold(Group group, boolean locked) {}

    private final Store store;
    private final Client writer;
    private final Map<KeyPath, Object> values = new LinkedHashMap<>();
    private final Deque<Hold> holds = new ArrayDeque<>();

    Import(Store store, Client writer, Map<String, ?> byPath) {
        this.store = store;
        this.writer = writer;
        byPath.forEach((path, value) -> values.put(KeyPath.parse(path), value));
    }

    void run(boolean permanent) {
        CompletableFuture<Boolean> saved = null;
        // Sharing the gate throughout keeps a tick from seeing one group changed and not the next.
        store.gate.share(writer.name());
        try {
            // In order of name, so that two imports cannot wait for each other.
            for (String name :
                    new TreeSet<>(values.keySet().stream().map(KeyPath::group).toList())) {
                Group group = store.group(name);
                holds.push(new Hold(group, group.hold(writer.name())));
            }
            List<Saver.Change> changes = write(permanent);
            if (permanent && !changes.isEmpty()) {
                saved = store.saver.submit(changes);
            }
        } finally {
            try {
                releaseAll();
            } finally {
                store.gate.unshare();
            }
        }
        if (saved != null) {
            store.saver.await(saved);
        }
    }

    private List<Saver.Change> write(boolean permanent) {
        Map<Slot, Object> admitted = new LinkedHashMap<>();
        values.forEach((path, value) -> {
            Slot slot = store.group(path.group()).slot(path.key());
            slot.users.requireNotExclusive(writer);
            admitted.put(slot, slot.admit(value));
        });
        List<Saver.Change> changes = new ArrayList<>();
        admitted.forEach((slot, value) -> changes.add(new Saver.Change(slot, value)));
        if (permanent) {
            changes.forEach(store.saver::encode);
        }
        admitted.forEach((slot, value) -> slot.put(writer, value, null, store.gate.now()));
        return changes;
    }

    private void releaseAll() {
        for (Hold hold : holds) {
            hold.group().release(hold.locked());
        }
    }
}
