package dev.tiller.bt;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/**
 * Ticks a tree at a fixed rate, on wake-ups, or both, and closes it at the end. An asynchronous action's answer is a
 * wake-up. Any thread may call {@link #wake} and {@link #close}.
 */
public final class Runner implements AutoCloseable {
    private static final Duration CLOSE_LIMIT = Duration.ofSeconds(30);

    private final Tree tree;
    private final Semaphore wakeUps = new Semaphore(0);
    private final CountDownLatch finished = new CountDownLatch(1);
    private final AtomicReference<Thread> ticking = new AtomicReference<>();
    private volatile boolean stopping;
    private long periodNanos;
    private boolean forever;
    private LongSupplier stopwatch = System::nanoTime;
    private Consumer<String> warnings = System.err::println;

    private Runner(Tree tree) {
        this.tree = tree;
    }

    /** A runner that, unless given a period, ticks once and then only when woken. */
    public static Runner of(Tree tree) {
        return new Runner(tree);
    }

    /** Ticks at this period. Ticks that an overrun has missed are left out, not caught up on. */
    public Runner every(Duration period) {
        if (period.isNegative() || period.isZero()) {
            throw new IllegalArgumentException("The period is " + period + ". Give more than zero.");
        }
        periodNanos = period.toNanos();
        return this;
    }

    /** Goes on after the root finishes, starting it afresh, until closed. */
    public Runner forever() {
        forever = true;
        return this;
    }

    /** Receives warnings of overruns and skipped ticks, at most one in ten seconds. The default prints them. */
    public Runner warnings(Consumer<String> warnings) {
        this.warnings = warnings;
        return this;
    }

    /** Sets the clock, in nanoseconds, that paces ticks and times leaves. It never affects a result. */
    public Runner stopwatch(LongSupplier stopwatch) {
        this.stopwatch = stopwatch;
        return this;
    }

    /** Closes this runner when the process is told to end, so that SIGINT and SIGTERM halt the running leaves. */
    public Runner closeOnExit() {
        Runtime.getRuntime().addShutdownHook(new Thread(this::close, "tiller-close"));
        return this;
    }

    /**
     * Ticks on the calling thread until the root finishes, the runner is closed or the thread is interrupted, and then
     * closes the tree. A runner runs once.
     *
     * @return the root's last answer; RUNNING if it was cut short
     */
    public Status run() {
        if (!ticking.compareAndSet(null, Thread.currentThread())) {
            if (stopping) {
                return Status.RUNNING;
            }
            throw new IllegalStateException("This runner has been started already. Make a new tree and runner.");
        }
        try (tree) {
            tree.observe(new Overruns(periodNanos, stopwatch, warnings));
            tree.workers.onAnswer(this::wake);
            return tickUntilDone();
        } finally {
            finished.countDown();
        }
    }

    private Status tickUntilDone() {
        Status status = Status.RUNNING;
        long dueNanos = stopwatch.getAsLong();
        while (!stopping) {
            status = tree.tick();
            if (status != Status.RUNNING && !forever) {
                break;
            }
            try {
                if (periodNanos == 0) {
                    wakeUps.acquire();
                } else {
                    long now = stopwatch.getAsLong();
                    if (now - dueNanos >= 0) {
                        dueNanos += ((now - dueNanos) / periodNanos + 1) * periodNanos;
                    }
                    boolean unused = wakeUps.tryAcquire(dueNanos - now, TimeUnit.NANOSECONDS);
                }
                wakeUps.drainPermits();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                break;
            }
        }
        return status;
    }

    /** Asks for a tick as soon as the present one ends. Several wake-ups may be served by one tick. */
    public void wake() {
        wakeUps.release();
    }

    /** Stops ticking, and returns once the tree is halted and closed; from within a tick, it returns at once. */
    @Override
    public void close() {
        stopping = true;
        wake();
        if (ticking.compareAndSet(null, Thread.currentThread())) {
            finished.countDown();
            tree.close();
        } else if (ticking.get() != Thread.currentThread()) {
            awaitFinish();
        }
    }

    private void awaitFinish() {
        try {
            if (!finished.await(CLOSE_LIMIT.toNanos(), TimeUnit.NANOSECONDS)) {
                throw new IllegalStateException("The tree " + tree.name() + " is still ticking on " + ticking.get()
                        + " after " + CLOSE_LIMIT.toSeconds() + " s. Move what blocks into an AsyncAction.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
