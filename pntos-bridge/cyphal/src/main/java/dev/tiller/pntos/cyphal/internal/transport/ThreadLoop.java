package dev.tiller.pntos.cyphal.internal.transport;

import java.time.Duration;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** An event loop on a thread of its own. A task that throws is reported, and harms no other. */
public final class ThreadLoop implements EventLoop {
    private static final int CLOSE_LIMIT_SECONDS = 5;

    private final ScheduledThreadPoolExecutor executor =
            new ScheduledThreadPoolExecutor(1, task -> daemon("node", task), (task, closed) -> {});
    private final Consumer<String> warnings;

    public ThreadLoop(Consumer<String> warnings) {
        this.warnings = warnings;
        executor.setExecuteExistingDelayedTasksAfterShutdownPolicy(false);
    }

    static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, "cyphal " + name);
        thread.setDaemon(true);
        return thread;
    }

    @Override
    public long nanos() {
        return System.nanoTime();
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failure.
    public void after(Duration delay, Runnable task) {
        executor.schedule(() -> runReporting(task), delay.toNanos(), TimeUnit.NANOSECONDS);
    }

    private void runReporting(Runnable task) {
        try {
            task.run();
        } catch (RuntimeException e) {
            warnings.accept("The Cyphal node could not finish a task: " + e);
        }
    }

    @Override
    public void close() {
        executor.shutdown();
        try {
            if (!executor.awaitTermination(CLOSE_LIMIT_SECONDS, TimeUnit.SECONDS)) {
                warnings.accept("A Cyphal listener or server is still busy; the node closes without it.");
                executor.shutdownNow();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
