package dev.tiller.blackboard;

import java.util.List;

/** Hears of writes and removals when their batch or tick ends, on the writer's thread. Copy what you need and return. */
@FunctionalInterface
public interface KeyListener {
    /**
     * Called once a batch.
     *
     * @param group the group that changed
     * @param keys those of the keys listened to that were written or removed, in the order of their first change
     * @param store the group, still held, for reading during this call only
     */
    void changed(String group, List<String> keys, KeyValueStore store);
}
