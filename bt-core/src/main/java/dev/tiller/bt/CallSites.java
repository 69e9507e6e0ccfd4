package dev.tiller.bt;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Ticks a node through a call site that belongs to its class. The JIT inlines a call that meets one or two classes,
 * whereas one shared site is an indirect jump that the processor keeps mispredicting; that alone makes a wide tree
 * twice as fast. Leaves have a method of their own, which does not recurse and so can be inlined into their parents.
 * Which site a class gets changes no result.
 */
final class CallSites {
    /** The site of a node that has hooks, guards, claims or observers to serve. */
    static final byte NONE = 0;

    private static final int LEAF_SITES = 12;
    private static final int BRANCH_SITES = 8;
    private static final AtomicInteger LEAF_CLASSES = new AtomicInteger();
    private static final AtomicInteger BRANCH_CLASSES = new AtomicInteger();
    private static final ClassValue<Integer> SITE = new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
            return Leaf.class.isAssignableFrom(type)
                    ? 1 + Math.floorMod(LEAF_CLASSES.getAndIncrement(), LEAF_SITES)
                    : -1 - Math.floorMod(BRANCH_CLASSES.getAndIncrement(), BRANCH_SITES);
        }
    };

    private CallSites() {}

    static byte of(Node node) {
        return SITE.get(node.getClass()).byteValue();
    }

    static Status tick(Node node, Tick tick) {
        return node.site > 0 ? tickLeaf(node, tick) : tickOther(node, tick);
    }

    private static Status tickLeaf(Node node, Tick tick) {
        try {
            Status status = switch (node.site) {
                case 1 -> node.update(tick);
                case 2 -> node.update(tick);
                case 3 -> node.update(tick);
                case 4 -> node.update(tick);
                case 5 -> node.update(tick);
                case 6 -> node.update(tick);
                case 7 -> node.update(tick);
                case 8 -> node.update(tick);
                case 9 -> node.update(tick);
                case 10 -> node.update(tick);
                case 11 -> node.update(tick);
                default -> node.update(tick);
            };
            return node.settle(status, tick);
        } catch (RuntimeException e) {
            throw TickException.of(node, e);
        }
    }

    private static Status tickOther(Node node, Tick tick) {
        try {
            if (node.site == NONE) {
                return Lifecycle.tick(node, tick);
            }
            Status status = switch (node.site) {
                case -1 -> node.update(tick);
                case -2 -> node.update(tick);
                case -3 -> node.update(tick);
                case -4 -> node.update(tick);
                case -5 -> node.update(tick);
                case -6 -> node.update(tick);
                case -7 -> node.update(tick);
                default -> node.update(tick);
            };
            return node.settle(status, tick);
        } catch (RuntimeException e) {
            throw TickException.of(node, e);
        }
    }
}
