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
        Extras extras = node.extras();
        Pause pause = extras.pause == null ? new Pause(tick.nanos) : extras.pause;
        extras.pause = pause;
        if (pause.depth++ == 0) {
            tell(node, node::pause);
        }
    }

    /** Undoes {@link #begin}, giving timers back the time that they stood still. */
    static void end(Node node, Tick tick) {
        Extras extras = node.extras;
        if (extras == null || extras.pause == null) {
            return;
        }
        Pause pause = extras.pause;
        if (--pause.depth == 0) {
            extras.pause = null;
            extras.timers.forEach(timer -> timer.postpone(tick.nanos - pause.sinceNanos));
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
