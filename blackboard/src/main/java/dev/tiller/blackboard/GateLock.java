package dev.tiller.blackboard;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/**
 * A read-write lock with a shortcut: a tick that finds nobody about only raises a flag, which is one atomic operation
 * where the lock takes two. Each side announces itself before it looks at the other, so they cannot both get in.
 */
final class GateLock {
    private static final int SPINS = 200;
    private static final long NAP_NANOS = 50_000;

    // Fair, so that neither a stream of batches nor ticks back to back can starve the other side.
    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock(true);
    /** How many hold the lock or wait for it. */
    private final AtomicInteger queued = new AtomicInteger();

    private final AtomicBoolean shortcut = new AtomicBoolean();
    private boolean tookShortcut;

    boolean lockAlone(long limitNanos) {
        if (queued.get() == 0 && shortcut.compareAndSet(false, true)) {
            if (queued.get() == 0) {
                tookShortcut = true;
                return true;
            }
            shortcut.set(false);
        }
        // A thread with an open batch would only be waiting for itself.
        if (lock.getReadHoldCount() > 0 || !queueFor(lock.writeLock(), limitNanos, false)) {
            return false;
        }
        tookShortcut = false;
        return true;
    }

    void unlockAlone() {
        if (tookShortcut) {
            shortcut.setRelease(false);
        } else {
            release(lock.writeLock());
        }
    }

    boolean lockTogether(long limitNanos, boolean holdsItAlone) {
        return queueFor(lock.readLock(), limitNanos, holdsItAlone);
    }

    void unlockTogether() {
        release(lock.readLock());
    }

    private boolean queueFor(Lock part, long limitNanos, boolean holdsItAlone) {
        queued.incrementAndGet();
        if ((holdsItAlone || !shortcut.get() || awaitShortcutEnd(limitNanos)) && Gate.acquire(part, limitNanos)) {
            return true;
        }
        queued.decrementAndGet();
        return false;
    }

    private void release(Lock part) {
        part.unlock();
        queued.decrementAndGet();
    }

    /** A tick on the shortcut wakes nobody, so this looks again and again. Later ticks see the queue and join it. */
    private boolean awaitShortcutEnd(long limitNanos) {
        long startNanos = System.nanoTime();
        for (int looks = 0; shortcut.get(); looks++) {
            if (looks < SPINS) {
                Thread.onSpinWait();
            } else if (System.nanoTime() - startNanos < limitNanos) {
                LockSupport.parkNanos(NAP_NANOS);
            } else {
                return false;
            }
        }
        return true;
    }
}
