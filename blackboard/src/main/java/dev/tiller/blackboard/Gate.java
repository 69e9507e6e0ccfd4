package dev.tiller.blackboard;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The lock that a tick takes alone and batches on clients' groups take together, and the time that stamps carry. */
final class Gate {
    final long waitNanos;
    final long tickWaitNanos;

    private final GateLock lock = new GateLock();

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

    /** Changes whenever a client gives up a key, so that handles check their access again. Always positive. */
    int epoch = 1;
    /** The epoch, or -1 while activity is watched: one comparison then tells a handle that it need do no more. */
    int unwatchedEpoch = 1;
    /** The ring, when nobody else takes note of activity. */
    @Nullable
    ActivityRing onlyRing;

    Gate(Duration waitLimit, Duration tickWaitLimit) {
        waitNanos = waitLimit.toNanos();
        tickWaitNanos = tickWaitLimit.toNanos();
    }

    synchronized void revoke() {
        epoch = epoch % Integer.MAX_VALUE + 1;
        unwatchedEpoch = watched ? -1 : epoch;
    }

    synchronized void watch(boolean watched, @Nullable ActivityRing onlyRing) {
        this.watched = watched;
        this.onlyRing = onlyRing;
        unwatchedEpoch = watched ? -1 : epoch;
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
        if (!lock.lockAlone(tickWaitNanos)) {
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
            lock.unlockAlone();
        }
    }

    void share(String waiter) {
        if (!lock.lockTogether(waitNanos, inTick())) {
            throw new BusyException("'%s' gave up after %d ms: the blackboard is held by %s. Leaves must not block."
                    .formatted(waiter, waitNanos / 1_000_000, tickHolder()));
        }
    }

    void unshare() {
        lock.unlockTogether();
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
