package dev.tiller.blackboard;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A pntOS group and its lock. Everything in it and in its slots is guarded by {@link #hold}. Once a client uses the
 * group it is behind the gate too, and a tick, which has the gate to itself, needs no lock of its own for it.
 */
final class Group {
    final String name;
    final Store store;
    final Map<String, Slot> slots = new LinkedHashMap<>();

    /** Whether it ever held a value. */
    volatile boolean exists;

    @Nullable
    Listeners listeners;

    @Nullable
    Batch openBatch;

    /** Whether the present hold has shown any activity to observers. */
    boolean active;

    /** Whether this is already among the groups that the running tick will settle. */
    boolean unsettled;

    private final Gate gate;
    private final ReentrantLock lock = new ReentrantLock();
    private volatile boolean gated;
    private volatile @Nullable String holder;
    private boolean sharesGate;
    private boolean unannounced;

    Group(Store store, String name) {
        this.store = store;
        this.name = name;
        this.gate = store.gate;
    }

    /** Takes the group, or joins this thread's batch or tick. Hand the result to {@link #release}. */
    boolean hold(String who) {
        if (gate.inTick()) {
            putBehindGate(who);
            return false;
        }
        if (lock.isHeldByCurrentThread()) {
            lock.lock();
            return true;
        }
        while (true) {
            boolean wasGated = gated;
            if (wasGated) {
                gate.share(who);
            }
            if (!Gate.acquire(lock, gate.waitNanos)) {
                if (wasGated) {
                    gate.unshare();
                }
                throw busy(who, gate.waitNanos);
            }
            if (wasGated == gated) {
                sharesGate = wasGated;
                holder = who;
                return true;
            }
            lock.unlock();
        }
    }

    boolean isGated() {
        return gated;
    }

    void release(boolean locked) {
        if (!locked) {
            return;
        }
        if (lock.getHoldCount() > 1) {
            lock.unlock();
            return;
        }
        boolean isNew = takeNews();
        try {
            tellListeners();
            if (active) {
                active = false;
                store.activity.batchEnded(name);
            }
        } finally {
            boolean shared = sharesGate;
            holder = null;
            lock.unlock();
            if (shared) {
                gate.unshare();
            }
        }
        if (isNew) {
            store.announce(name);
        }
    }

    void putBehindGate(String who) {
        if (gated) {
            return;
        }
        long limitNanos = gate.inTick() ? gate.tickWaitNanos : gate.waitNanos;
        if (!Gate.acquire(lock, limitNanos)) {
            throw busy(who, limitNanos);
        }
        try {
            if (lock.getHoldCount() > 1 && !sharesGate) {
                // This thread's own batch is open, and a tick must not see half of it.
                gate.share(who);
                sharesGate = true;
            }
            gated = true;
        } finally {
            lock.unlock();
        }
    }

    /** Who keeps a tick from starting, if this group is the reason. */
    @Nullable
    String obstacle() {
        String who = holder;
        return who != null && gated ? "'" + who + "' in a batch on group '" + name + "'" : null;
    }

    private BusyException busy(String who, long limitNanos) {
        return new BusyException("'%s' gave up after %d ms: group '%s' is held by '%s'. End every batch, and soon."
                .formatted(who, limitNanos / 1_000_000, name, holder));
    }

    void changed(Slot slot) {
        boolean first = !exists;
        if (first) {
            exists = true;
            unannounced = true;
        }
        if (listeners != null) {
            listeners.note(slot);
        }
        if ((first || listeners != null) && !unsettled && gate.inTick()) {
            unsettled = true;
            store.unsettled.add(this);
        }
    }

    void tellListeners() {
        if (listeners != null) {
            listeners.tell();
        }
    }

    boolean takeNews() {
        boolean isNew = unannounced;
        unannounced = false;
        return isNew;
    }

    Listeners listeners() {
        if (listeners == null) {
            listeners = new Listeners(this);
            slots.values().forEach(Slot::reconsider);
        }
        return listeners;
    }

    /** Finds or makes a key's slot. The group must be held. */
    Slot slot(String key) {
        Slot slot = slots.get(key);
        if (slot == null) {
            slot = store.newSlot(this, key);
            slots.put(key, slot);
        }
        return slot;
    }
}
