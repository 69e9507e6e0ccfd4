package dev.tiller.blackboard;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who read and wrote what, through either face. It keeps the latest items while it is enabled, and passes every item to
 * its observers whether it is enabled or not. Any thread may switch or read it at any time.
 */
public final class ActivityStream {
    private static final int DEFAULT_ITEMS = 500;

    private final Store store;
    private final Gate gate;
    private final ActivityEvent event;
    // A tick has the gate to itself and needs no more. Anybody else shares the gate and takes this.
    private final Object outsiders = new Object();
    private @Nullable ActivityRing ring;
    private ActivityObserver[] observers = {};

    ActivityStream(Store store) {
        this.store = store;
        this.gate = store.gate;
        this.event = new ActivityEvent(gate);
    }

    /** Starts keeping the latest 500 items. */
    public void enable() {
        enable(DEFAULT_ITEMS);
    }

    /** Starts afresh, keeping the given number of latest items. Each takes 56 bytes from now on. */
    public void enable(int maxItems) {
        if (maxItems < 1 || maxItems > ActivityRing.MAX_ITEMS) {
            throw new IllegalArgumentException(
                    "The stream keeps 1 to " + ActivityRing.MAX_ITEMS + " items, not " + maxItems + ".");
        }
        ActivityRing fresh = new ActivityRing(maxItems);
        change(() -> ring = fresh);
    }

    /** Stops keeping items, and forgets those kept. */
    public void disable() {
        change(() -> ring = null);
    }

    /** Whether items are being kept. */
    public boolean isEnabled() {
        return guarded(() -> ring != null);
    }

    /** Forgets the items kept so far. */
    public void clear() {
        change(() -> {
            if (ring != null) {
                ring.clear();
            }
        });
    }

    /** A copy of the kept items, oldest first. */
    public List<Activity> items() {
        return guarded(() -> ring == null ? List.of() : ring.items(store));
    }

    /** Passes all activity from now on to the observer. */
    public void observe(ActivityObserver observer) {
        change(() -> {
            ActivityObserver[] more = Arrays.copyOf(observers, observers.length + 1);
            more[observers.length] = observer;
            observers = more;
        });
    }

    /** Undoes {@link #observe}. No call reaches the observer after this returns. */
    public void stopObserving(ActivityObserver observer) {
        change(() -> drop(observer));
    }

    private void drop(ActivityObserver observer) {
        observers =
                Stream.of(observers).filter(other -> !other.equals(observer)).toArray(ActivityObserver[]::new);
    }

    private void change(Runnable change) {
        guarded(() -> {
            change.run();
            gate.watch(ring != null || observers.length > 0, observers.length == 0 ? ring : null);
            return this;
        });
    }

    private <T> T guarded(Supplier<T> action) {
        gate.share("the activity stream");
        try {
            synchronized (outsiders) {
                return action.get();
            }
        } finally {
            gate.unshare();
        }
    }

    void record(
            ActivityType type,
            Slot slot,
            Client client,
            @Nullable ValueType kind,
            long bits,
            @Nullable Object reference,
            @Nullable Origin origin,
            long nanos) {
        if (gate.inTick()) {
            deliver(type, slot, client, kind, bits, reference, origin, nanos);
            return;
        }
        gate.share(client.name());
        try {
            synchronized (outsiders) {
                slot.group.active = true;
                deliver(type, slot, client, kind, bits, reference, origin, nanos);
            }
        } finally {
            gate.unshare();
        }
    }

    /** As {@link #record}, for a caller that has the gate to itself. */
    void deliver(
            ActivityType type,
            Slot slot,
            Client client,
            @Nullable ValueType kind,
            long bits,
            @Nullable Object reference,
            @Nullable Origin origin,
            long nanos) {
        if (ring != null) {
            ring.add(type, slot, client.id(), kind, bits, reference, nanos, gate.tickNumber);
        }
        for (ActivityObserver observer : observers) {
            event.of(type, slot, client, nanos);
            event.with(kind, bits, reference, origin);
            try {
                observer.onActivity(event);
            } catch (RuntimeException e) {
                failed(observer, e);
            }
        }
    }

    void batchEnded(String group) {
        gate.share(group);
        try {
            synchronized (outsiders) {
                for (ActivityObserver observer : observers) {
                    try {
                        observer.onBatchEnd(group);
                    } catch (RuntimeException e) {
                        failed(observer, e);
                    }
                }
            }
        } finally {
            gate.unshare();
        }
    }

    private void failed(ActivityObserver observer, RuntimeException e) {
        drop(observer);
        store.warn("An observer of the activity stream failed and hears no more: " + e);
    }
}
