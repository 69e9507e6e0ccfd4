package dev.tiller.bt.nodes;

import dev.tiller.bt.IntegerInput;

/** A parallel's count of children, where -1 means all of them, -2 all but one, and so on. */
final class Threshold {
    private Threshold() {}

    static int of(IntegerInput port, int children) {
        long count = port.get();
        if (count > children) {
            throw new IllegalArgumentException(port.name() + " is " + count + ", but there are only " + children
                    + " children. Lower it, or write -1 for all.");
        }
        return (int) (count < 0 ? Math.max(children + count + 1, 0) : count);
    }

    /** Refuses a literal when the tree is built rather than when the node is first ticked. */
    static void check(IntegerInput port, int children) {
        if (port.isLiteral()) {
            of(port, children);
        }
    }
}
