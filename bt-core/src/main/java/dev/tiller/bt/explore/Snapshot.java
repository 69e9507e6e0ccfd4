package dev.tiller.bt.explore;

import java.util.Arrays;
import java.util.List;

/** A state: what the nodes remember, and the value of each tracked key. */
record Snapshot(int[] nodes, List<Object> keys) {
    /** What stands in {@code keys} for a key that has no value to keep. */
    enum Blank {
        UNSET,
        UNKNOWN
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Snapshot that && Arrays.equals(nodes, that.nodes) && keys.equals(that.keys);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(nodes) + keys.hashCode();
    }
}
