package dev.tiller.bt;

/** The suspension of one running node. Pauses nest: the node is told of the first and resumed after the last. */
final class Pause {
    private final long sinceNanos;
    private int depth;

    private Pause(long sinceNanos) {
        this.sinceNanos = sinceNanos;
    }

    /** Suspends a running node and those below it, leaves first. */
    static void begin(Node node, Tick tick) {
        if (!node.isRunning()) {
            return;
        }
        for (Node child : node.children) {
            begin(child, tick);
        }
        Pause pause = node.pause == null ? new Pause(tick.nanos) : node.pause;
        node.pause = pause;
        if (pause.depth++ == 0) {
            tell(node, node::pause);
        }
    }

    /** Undoes {@link #begin}, giving timers back the time that they stood still. */
    static void end(Node node, Tick tick) {
        Pause pause = node.pause;
        if (pause == null) {
            return;
        }
        if (--pause.depth == 0) {
            node.pause = null;
            node.timers.forEach(timer -> timer.postpone(tick.nanos - pause.sinceNanos));
            tell(node, node::resume);
        }
        for (Node child : node.children) {
            end(child, tick);
        }
    }

    private static void tell(Node node, Runnable hook) {
        if (!node.hasStandIn()) {
            try {
                hook.run();
            } catch (RuntimeException e) {
                throw TickException.of(node, e);
            }
        }
    }
}
