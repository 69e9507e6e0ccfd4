package dev.tiller.bt;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Calls the nodes' setup and shutdown hooks: each node that was set up is shut down once. */
final class Setup {
    private final List<Node> nodes;
    private volatile Node current;
    private boolean abandoned;

    Setup(List<Node> nodes) {
        this.nodes = nodes;
        current = nodes.get(0);
    }

    void run() {
        for (Node node : nodes) {
            if (node.setUp || node.hasStandIn()) {
                continue;
            }
            current = node;
            try {
                node.setup();
            } catch (RuntimeException e) {
                throw TickException.of(node, e);
            }
            if (!finished(node)) {
                node.shutdown();
                return;
            }
        }
    }

    /** Runs the hooks on another thread, because a stuck one cannot be taken off this one. */
    void runWithin(Duration limit) {
        FutureTask<Boolean> task = new FutureTask<>(this::run, true);
        Thread thread = new Thread(task, "tiller-setup");
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(limit.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            throw TickException.of(current, Objects.requireNonNullElse(e.getCause(), e));
        } catch (TimeoutException e) {
            throw abandon(
                    thread,
                    "set-up was still busy here after " + limit.toMillis() + " ms. Check what it waits"
                            + " for, or allow more time.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw abandon(thread, "set-up was interrupted.");
        }
    }

    private synchronized boolean finished(Node node) {
        node.setUp = !abandoned;
        return node.setUp;
    }

    private synchronized TickException abandon(Thread thread, String why) {
        abandoned = true;
        thread.interrupt();
        return TickException.of(current, new TimeoutException(why));
    }

    /** Shuts nodes down, last first, and throws the first error only after all have had their turn. */
    static void shutDown(List<Node> nodes) {
        TickException first = null;
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Node node = nodes.get(i);
            try {
                if (node.setUp) {
                    node.setUp = false;
                    node.shutdown();
                }
            } catch (RuntimeException e) {
                if (first == null) {
                    first = TickException.of(node, e);
                } else {
                    first.addSuppressed(e);
                }
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
