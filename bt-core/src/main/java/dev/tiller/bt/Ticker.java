package dev.tiller.bt;

import dev.tiller.blackboard.TickScope;
import java.util.function.Consumer;

/** Runs a tree's nodes while it has the blackboard to itself, and leaves nothing started after an error. */
final class Ticker {
    private static final int MOST_UNCOUNTED_PASSES = 1000;

    private final Tick tick;
    private final Structure structure;
    private final TickScope scope;
    private final TickClock clock;
    private boolean busy;
    private boolean counting;

    Ticker(Structure structure, TickScope scope, TickClock clock, Tick tick) {
        this.structure = structure;
        this.scope = scope;
        this.clock = clock;
        this.tick = tick;
    }

    boolean isBusy() {
        return busy;
    }

    Status tick(boolean paused) {
        long nanos = clock.nanos();
        if (!scope.begin(tick.number + 1, nanos)) {
            return skip(scope.obstacle());
        }
        enter(nanos);
        tick.advance();
        try {
            for (TreeObserver observer : tick.observers) {
                observer.tickStarted(tick);
            }
            Status status = paused ? Status.RUNNING : passes(structure.root());
            for (TreeObserver observer : tick.observers) {
                observer.tickEnded(tick, status);
            }
            return status;
        } catch (RuntimeException | Error e) {
            abandon(e);
            throw e;
        } finally {
            busy = false;
            if (counting) {
                counting = false;
                structure.choosePaths(tick.observers.length > 0);
            }
            scope.end();
        }
    }

    private Status passes(Node root) {
        Status status = CallSites.tick(root, tick);
        return yielded(status) ? laterPasses(root) : status;
    }

    /** Plain nodes do not count their ticks, which costs time, until enough passes have gone by to make it matter. */
    private Status laterPasses(Node root) {
        int size = structure.nodes().size();
        int uncountedPasses = Math.min(Tree.MAX_WORK / size, MOST_UNCOUNTED_PASSES);
        int pass = 0;
        Status status;
        do {
            tick.wakeUp = false;
            if (pass++ == uncountedPasses) {
                counting = true;
                structure.choosePaths(true);
            }
            // Stopping between passes, while the loop still runs, lets the error name it.
            if (tick.workLeft < Math.max(2 * size, Tree.MAX_WORK / 100)) {
                throw TickException.of(Reasons.deepestRunning(root), Lifecycle.tooMuchWork());
            }
            status = CallSites.tick(root, tick);
        } while (yielded(status));
        return status;
    }

    private boolean yielded(Status status) {
        return status == Status.RUNNING && tick.wakeUp;
    }

    Status skip(String why) {
        tell(observer -> observer.tickSkipped(why));
        return Status.RUNNING;
    }

    /** For a halt, pause or edit. It goes ahead even if a plugin keeps the blackboard: leaves must be ended. */
    void betweenTicks(Runnable work) {
        long nanos = clock.nanos();
        boolean held = scope.begin(tick.number, nanos);
        enter(nanos);
        try {
            work.run();
        } catch (RuntimeException | Error e) {
            abandon(e);
            throw e;
        } finally {
            busy = false;
            if (held) {
                scope.end();
            }
        }
    }

    void tell(Consumer<TreeObserver> event) {
        for (TreeObserver observer : tick.observers) {
            event.accept(observer);
        }
    }

    private void enter(long nanos) {
        busy = true;
        tick.nanos = nanos;
        tick.workLeft = Tree.MAX_WORK;
    }

    private void abandon(Throwable error) {
        Node root = structure.root();
        Lifecycle.abandon(root, error instanceof TickException blamed ? blamed.node() : null, error, tick);
        tick.wakeUp = false;
        tell(observer -> observer.failed(TickException.of(root, error)));
    }
}
