package dev.tiller.blackboard;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The lock that a tick takes alone and batches on clients' groups take together, and the time that stamps carry. */
final class Gate {
    final long waitNanos;
    final long tickWaitNanos;

    // Fair, so that neither a stream of batches nor ticks back to back can starve the other side.
    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock(true);
    private final Lock alone = lock.writeLock();
    private final Lock together = lock.readLock();

    // Plain fields: a thread can find itself here only if it put itself here.
    private @Nullable Thread tickThread;
    private int depth;
    private volatile String treeName = "";
    private volatile @Nullable LongSupplier clock;

    long tickNanos;
    long tickNumber;
    /** Counts entries, because tick numbers of two trees may be equal. */
    long entries;
    /** Whether anybody takes note of activity. Kept here, where every handle is already looking. */
    volatile boolean watched;

    Gate(Duration waitLimit, Duration tickWaitLimit) {
        waitNanos = waitLimit.toNanos();
        tickWaitNanos = tickWaitLimit.toNanos();
    }

    boolean inTick() {
        return tickThread == Thread.currentThread();
    }

    void useClock(LongSupplier missionNanos) {
        clock = missionNanos;
    }

    long now() {
        LongSupplier outside = clock;
        return outside == null || inTick() ? tickNanos : outside.getAsLong();
    }

    boolean enter(String tree, long number, long nanos) {
        if (inTick()) {
            depth++;
            return true;
        }
        boolean free = !lock.hasQueuedThreads() && alone.tryLock();
        // A thread with an open batch would only be waiting for itself.
        if (!free && (lock.getReadHoldCount() > 0 || !acquire(alone, tickWaitNanos))) {
            return false;
        }
        if (!tree.equals(treeName)) {
            treeName = tree;
        }
        tickThread = Thread.currentThread();
        depth = 1;
        tickNumber = number;
        tickNanos = nanos;
        entries++;
        return true;
    }

    boolean isOutermost() {
        return depth == 1;
    }

    void leave() {
        if (--depth == 0) {
            tickThread = null;
            alone.unlock();
        }
    }

    void share(String waiter) {
        if (!acquire(together, waitNanos)) {
            throw new BusyException("'%s' gave up after %d ms: the blackboard is held by %s. Leaves must not block."
                    .formatted(waiter, waitNanos / 1_000_000, tickHolder()));
        }
    }

    void unshare() {
        together.unlock();
    }

    String tickHolder() {
        return "a tick of '" + treeName + "'";
    }

    /** Ignores interrupts, and keeps them, because a worker that is being cancelled must still be able to report. */
    static boolean acquire(Lock lock, long limitNanos) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return lock.tryLock(limitNanos, TimeUnit.NANOSECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
