package dev.tiller.bt;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Gives each class of node a call site of its own. The JIT inlines a call that meets one or two classes, whereas one
 * shared site is an indirect jump that the processor keeps mispredicting. Which site a class gets changes no result.
 */
final class CallSites {
    private static final int SITES = 16;
    private static final AtomicInteger NEXT = new AtomicInteger();
    private static final ClassValue<Integer> SITE = new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
            return Math.floorMod(NEXT.getAndIncrement(), SITES);
        }
    };

    private CallSites() {}

    static int of(Node node) {
        return SITE.get(node.getClass());
    }

    static Status update(Node node, Tick tick) {
        return switch (node.site) {
            case 0 -> node.update(tick);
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
            case 12 -> node.update(tick);
            case 13 -> node.update(tick);
            case 14 -> node.update(tick);
            default -> node.update(tick);
        };
    }
}
