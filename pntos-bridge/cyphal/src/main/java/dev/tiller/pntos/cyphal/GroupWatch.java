package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyListener;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Registry;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;

/** Listens to a group of the blackboard on the node's behalf. */
final class GroupWatch {
    private GroupWatch() {}

    /** Gives what ends the listening. */
    static Runnable start(Blackboard board, String group, KeyListener listener) {
        Registry registry = board.registry(CyphalKeys.PLUGIN);
        try (KeyValueStore store = registry.batchStart(group)) {
            store.requestNotify(listener);
        }
        return () -> {
            try (KeyValueStore store = registry.batchStart(group)) {
                store.removeNotify(listener);
            }
        };
    }
}
