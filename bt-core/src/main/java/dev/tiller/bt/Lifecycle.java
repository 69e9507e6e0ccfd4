package dev.tiller.bt;

import org.jspecify.annotations.Nullable;

/** Starts and ends runs, so that every start gets exactly one end. */
final class Lifecycle {
    /** Most nodes override neither hook; knowing that saves two virtual calls per node and tick. */
    private static final ClassValue<Boolean> HOOKED = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return type != Node.class
                    && (declares(type, "initialise", Tick.class)
                            || declares(type, "terminate", Outcome.class)
                            || get(type.getSuperclass()));
        }
    };

    private Lifecycle() {}

    static boolean hasHooks(Node node) {
        return HOOKED.get(node.getClass());
    }

    private static boolean declares(Class<?> type, String name, Class<?> parameter) {
        for (var method : type.getDeclaredMethods()) {
            if (method.getName().equals(name)
                    && method.getParameterCount() == 1
                    && method.getParameterTypes()[0] == parameter) {
                return true;
            }
        }
        return false;
    }

    /** Ticks a node that is not plain. */
    static Status tick(Node node, Tick tick) {
        tick.spend(1);
        Extras extras = node.extras;
        Status status = extras == null ? null : extras.answerInstead(tick);
        if (status == null) {
            status = step(node, extras, tick);
        } else {
            node.settle(status, tick);
        }
        if (extras != null) {
            extras.answered(status);
        }
        for (TreeObserver observer : tick.observers) {
            observer.nodeTicked(node, status);
        }
        return status;
    }

    private static Status step(Node node, @Nullable Extras extras, Tick tick) {
        boolean starting = !node.isRunning();
        if (starting && extras != null) {
            extras.takeClaims(tick);
        }
        for (TreeObserver observer : tick.observers) {
            observer.nodeEntered(node);
        }
        if (starting) {
            node.started = true;
            if (node.hooked) {
                node.initialise(tick);
            }
        }
        Status status = extras == null || extras.standIn == null ? node.update(tick) : extras.standIn.apply(tick);
        node.settle(status, tick);
        if (status != Status.RUNNING) {
            end(node, Outcome.of(status));
        }
        return status;
    }

    static IllegalStateException badAnswer(@Nullable Status status) {
        return new IllegalStateException("it returned " + status + ". Return SUCCESS, FAILURE, RUNNING or SKIPPED.");
    }

    static void haltChildren(Node node, int except, Tick tick) {
        int spared = except >= 0 && node.children[except].isRunning() ? Node.CHILD : 0;
        for (int i = 0; i < node.children.length && node.activity - spared >= Node.CHILD; i++) {
            if (i != except) {
                halt(node.children[i], tick);
            }
        }
    }

    /** Does nothing to a node that is not running. */
    static void halt(Node node, Tick tick) {
        if (node.isRunning()) {
            haltChildren(node, -1, tick);
            stop(node, Outcome.HALTED, tick);
        }
    }

    private static void stop(Node node, Outcome outcome, Tick tick) {
        boolean wasRunning = node.isRunning();
        node.markRunning(false);
        node.setStatus(Status.IDLE);
        if (node.extras != null) {
            node.extras.pause = null;
        }
        try {
            end(node, outcome);
            if (outcome == Outcome.HALTED && node.extras != null) {
                node.extras.run(PostCondition.ON_HALTED);
            }
        } catch (RuntimeException e) {
            throw TickException.of(node, e);
        } finally {
            if (wasRunning) {
                for (TreeObserver observer : tick.observers) {
                    observer.nodeHalted(node);
                }
            }
        }
    }

    private static void end(Node node, Outcome outcome) {
        node.started = false;
        try {
            if (node.hooked) {
                node.terminate(outcome);
            }
        } finally {
            if (node.extras != null) {
                node.extras.releaseClaims();
            }
        }
    }

    /** After an error, ends whatever had started below a node, going on past nodes that throw again. */
    static void abandon(Node node, @Nullable Node culprit, Throwable error, Tick tick) {
        abandonChildren(node, culprit, error, tick);
        if (!node.started && !node.isRunning()) {
            return;
        }
        boolean involved = culprit == null ? !node.isRunning() : node == culprit || node.isAbove(culprit);
        try {
            tick.workLeft = Tree.MAX_WORK;
            stop(node, involved ? Outcome.ERROR : Outcome.HALTED, tick);
        } catch (RuntimeException | Error again) {
            if (again != error) {
                error.addSuppressed(again);
            }
            // Its terminate may have been ticking a child, as TryCatch does.
            abandonChildren(node, culprit, error, tick);
        }
    }

    private static void abandonChildren(Node node, @Nullable Node culprit, Throwable error, Tick tick) {
        for (Node child : node.children) {
            abandon(child, culprit, error, tick);
        }
    }

    static IllegalStateException tooMuchWork() {
        return new IllegalStateException("one tick reached its limit of " + Tree.MAX_WORK + " node ticks: a loop here"
                + " never waits. Let its child return RUNNING, or use KeepRunningUntilFailure for one round per tick.");
    }
}
