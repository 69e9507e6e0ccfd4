package dev.tiller.pntos.cyphal.internal.transport;

import java.time.Duration;

/** The one thread on which a node does its work, and the stopwatch of its timers. Any thread may hand it a task. */
public interface EventLoop extends AutoCloseable {
    /** Nanoseconds from an arbitrary origin. */
    long nanos();

    /** Runs a task after a delay. Tasks that fall due together run in the order given. Once closed, does nothing. */
    void after(Duration delay, Runnable task);

    default void execute(Runnable task) {
        after(Duration.ZERO, task);
    }

    /** Runs a task at once, and then again after each period. */
    default void every(Duration period, Runnable task) {
        execute(new Runnable() {
            private long dueNanos = nanos();

            @Override
            public void run() {
                // Counted from when it was due, so that it does not drift; but periods that were missed are not made
                // up.
                dueNanos += period.toNanos();
                if (dueNanos - nanos() <= 0) {
                    dueNanos = nanos() + period.toNanos();
                }
                after(Duration.ofNanos(dueNanos - nanos()), this);
                task.run();
            }
        });
    }

    /** Finishes the tasks that are due, and drops the rest. */
    @Override
    void close();
}
