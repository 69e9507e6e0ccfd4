package dev.tiller.bt.nodes;

import dev.tiller.bt.IntegerInput;
import dev.tiller.bt.Wiring;
import org.jspecify.annotations.Nullable;

/** A parallel's count of children, where -1 means all of them, -2 all but one, and so on. */
final class Threshold {
    private static final String MEND = "Lower it, or write -1 for all.";

    private Threshold() {}

    static int of(IntegerInput port, int children) {
        long count = port.get();
        if (count > children) {
            throw new IllegalArgumentException(tooHigh(port, children) + " " + MEND);
        }
        return (int) (count < 0 ? Math.max(children + count + 1, 0) : count);
    }

    /** Refuses a literal when the tree is built rather than when the node is first ticked. */
    static void check(IntegerInput port, int children, Wiring wiring) {
        String objection = objection(port, children);
        if (objection != null) {
            wiring.fault("bad-literal", objection, MEND);
        }
    }

    static @Nullable String objection(IntegerInput port, int children) {
        return port.isLiteral() && port.get() > children ? tooHigh(port, children) : null;
    }

    private static String tooHigh(IntegerInput port, int children) {
        return port.name() + " is " + port.get() + ", but there are only " + children + " children.";
    }
}
