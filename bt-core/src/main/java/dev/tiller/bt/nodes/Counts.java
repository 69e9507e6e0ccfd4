package dev.tiller.bt.nodes;

import dev.tiller.bt.IntegerInput;

/** Counts are 32-bit, as in BehaviorTree.CPP. */
final class Counts {
    private Counts() {}

    static IntegerInput of(IntegerInput port) {
        return port.between(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    static IntegerInput natural(IntegerInput port) {
        return port.between(0, Integer.MAX_VALUE);
    }

    /** Milliseconds are unsigned there. */
    static IntegerInput millis(IntegerInput port) {
        return port.between(0, 0xFFFF_FFFFL);
    }
}
