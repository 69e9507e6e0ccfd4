package dev.tiller.bt;

import java.util.ArrayList;
import java.util.List;

/** Tells the work behind one run of an {@link AsyncAction} to stop. Any thread may call it. */
public final class Cancellation {
    private final List<Runnable> actions = new ArrayList<>();
    private boolean cancelled;

    Cancellation() {}

    /**
     * Runs an action exactly once if the run is halted or misses its deadline; at once, if that has happened already.
     * So a request that is acknowledged late can still be withdrawn.
     */
    public void onCancel(Runnable action) {
        synchronized (this) {
            if (!cancelled) {
                actions.add(action);
                return;
            }
        }
        action.run();
    }

    /** For work that would rather look than be called. */
    public synchronized boolean isCancelled() {
        return cancelled;
    }

    void cancel() {
        List<Runnable> due;
        synchronized (this) {
            cancelled = true;
            due = List.copyOf(actions);
            actions.clear();
        }
        due.forEach(Runnable::run);
    }
}
