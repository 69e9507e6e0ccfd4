package dev.tiller.blackboard;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * A client's resolved way to one key. Inside a tick it takes no lock and searches for nothing; outside, each call is a
 * batch of its own, from any thread. Once its key is unregistered it throws {@link AccessDeniedException}.
 */
public abstract class Handle {
    final Link link;
    final Slot slot;
    final Gate gate;
    final List<String> attributes;
    private final boolean wholeValue;
    private final long who;
    private final int clientId;

    // The gate's epoch when access was last checked, kept here because a look at the link costs a cache miss.
    private int mayReadAsOf;
    private int mayWriteAsOf;

    Handle(Link link, List<String> attributes) {
        this.link = link;
        this.slot = link.slot;
        this.gate = slot.group.store.gate;
        this.attributes = attributes;
        this.wholeValue = attributes.isEmpty();
        this.clientId = link.client.id();
        this.who = ActivityRing.who(slot.id, clientId);
    }

    /** Where the value is kept, after remapping, and the attribute if one is selected. */
    public final String path() {
        return wholeValue ? slot.path : slot.path + "." + String.join(".", attributes);
    }

    /** The client whose access this uses. */
    public final Client client() {
        return link.client;
    }

    /** Whether there is a value. This counts as a read. */
    public final boolean exists() {
        boolean locked = beginRead();
        try {
            return wholeValue ? slot.kind != null : current() != null;
        } finally {
            slot.group.release(locked);
        }
    }

    /** How often the key was written, equal values included. Unsetting does not reset it. This counts as a read. */
    public final long sequence() {
        boolean locked = beginRead();
        try {
            return slot.sequence;
        } finally {
            slot.group.release(locked);
        }
    }

    /** Mission time since the last write, or {@link Long#MAX_VALUE} without a value. This counts as a read. */
    public final long ageNanos() {
        boolean locked = beginRead();
        try {
            return slot.kind == null ? Long.MAX_VALUE : gate.now() - slot.nanos;
        } finally {
            slot.group.release(locked);
        }
    }

    /** Who wrote the value and when; empty without a value. This leaves no activity. */
    public final Optional<Stamp> stamp() {
        boolean locked = slot.group.hold(link.client.name());
        try {
            return Optional.ofNullable(slot.stamp());
        } finally {
            slot.group.release(locked);
        }
    }

    /** The value as it is stored, or null. This leaves no activity, so it suits explanations and not decisions. */
    public final @Nullable Object peek() {
        boolean locked = slot.group.hold(link.client.name());
        try {
            return current();
        } finally {
            slot.group.release(locked);
        }
    }

    @Override
    public final String toString() {
        return path();
    }

    /** Reads a real, integer or boolean. The short way is kept small enough to be inlined into a leaf. */
    final long readBits(ValueType kind, boolean required, long fallback) {
        if (gate.inTick() && slot.plainRead == kind) {
            if (mayReadAsOf == gate.unwatchedEpoch) {
                return slot.bits;
            }
            ActivityRing ring = gate.onlyRing;
            if (mayReadAsOf == gate.epoch && ring != null) {
                ring.add(
                        ActivityRing.what(ActivityType.READ, null, kind),
                        who,
                        0,
                        slot.bits,
                        gate.tickNanos,
                        gate.tickNumber);
                return slot.bits;
            }
        }
        return readBitsInFull(kind, required, fallback);
    }

    final void writeBits(ValueType kind, long bits) {
        if (gate.inTick() && slot.plainWrite == kind) {
            if (mayWriteAsOf == gate.unwatchedEpoch) {
                slot.stamp(bits, clientId, gate.tickNanos, gate.tickNumber);
                return;
            }
            ActivityRing ring = gate.onlyRing;
            if (mayWriteAsOf == gate.epoch && ring != null) {
                ring.add(
                        ActivityRing.what(ActivityType.WRITE, kind, kind),
                        who,
                        slot.bits,
                        bits,
                        gate.tickNanos,
                        gate.tickNumber);
                slot.stamp(bits, clientId, gate.tickNanos, gate.tickNumber);
                return;
            }
        }
        writeBitsInFull(kind, bits);
    }

    private long readBitsInFull(ValueType kind, boolean required, long fallback) {
        if (gate.inTick() && slot.plainRead == kind && mayReadAsOf == gate.epoch) {
            slot.noteReadInTick(link);
            return slot.bits;
        }
        boolean locked = beginRead();
        try {
            if (wholeValue && Bits.isLossless(slot.kind, slot.bits, kind)) {
                return Bits.convert(slot.kind, slot.bits, kind);
            }
            Object value = current();
            if (value == null && required) {
                throw missing();
            }
            Class<?> type =
                    kind == ValueType.REAL ? Double.class : kind == ValueType.INTEGER ? Long.class : Boolean.class;
            return value == null ? fallback : Bits.of(as(value, type));
        } finally {
            slot.group.release(locked);
        }
    }

    private void writeBitsInFull(ValueType kind, long bits) {
        boolean locked = begin(true);
        try {
            slot.write(link.client, kind, bits);
        } finally {
            slot.group.release(locked);
        }
    }

    final @Nullable Object read() {
        boolean locked = beginRead();
        try {
            return current();
        } finally {
            slot.group.release(locked);
        }
    }

    final <T> T read(Class<T> type) {
        Object value = read();
        if (value == null) {
            throw missing();
        }
        return as(value, type);
    }

    final <T> T as(Object stored, Class<T> type) {
        if (type.isInstance(stored) && type != List.class) {
            return type.cast(stored);
        }
        Object converted = Conversions.lossless(stored, type);
        if (converted == null) {
            throw new TypeMismatchException(path() + ": " + Values.mismatch(stored, type));
        }
        return Values.presented(converted, type);
    }

    final boolean write(Object value, boolean overwrite) {
        boolean locked = begin(true);
        try {
            if (!overwrite && slot.kind != null) {
                slot.noteValue(ActivityType.NO_OVERWRITE, link.client);
                return false;
            }
            slot.write(link.client, value);
            return true;
        } finally {
            slot.group.release(locked);
        }
    }

    final boolean remove() {
        boolean locked = begin(true);
        try {
            return slot.unset(link.client);
        } finally {
            slot.group.release(locked);
        }
    }

    final CompletableFuture<Boolean> saveCurrent() {
        boolean locked = begin(true);
        try {
            Object value = slot.value();
            if (value == null) {
                throw missing();
            }
            return slot.group.store.saver.submit(List.of(new Saver.Change(slot, value)));
        } finally {
            slot.group.release(locked);
        }
    }

    final @Nullable Object current() {
        Object value = slot.value();
        return value == null || wholeValue ? value : Values.attribute(value, attributes);
    }

    private boolean beginRead() {
        // Access was checked in an earlier tick, and nothing has changed it since.
        if (gate.inTick() && mayReadAsOf == gate.epoch && slot.isPlainInTick()) {
            slot.noteReadInTick(link);
            return false;
        }
        boolean locked = begin(false);
        boolean ready = false;
        try {
            slot.refresh();
            slot.noteRead(link.client, !link.reads);
            ready = true;
            return locked;
        } finally {
            slot.group.release(locked && !ready);
        }
    }

    private boolean begin(boolean writing) {
        boolean locked = slot.group.hold(link.client.name());
        if (link.open && (link.writes || !writing)) {
            mayReadAsOf = wholeValue ? gate.epoch : 0;
            mayWriteAsOf = link.writes ? gate.epoch : 0;
            return locked;
        }
        try {
            throw link.client.denied(link.name, writing);
        } finally {
            slot.group.release(locked);
        }
    }

    private MissingValueException missing() {
        String cause = slot.kind == null
                ? "nothing has set it. Write it first, or configure it."
                : "the value has no such attribute.";
        return new MissingValueException("'" + link.client.name() + "' read " + path() + ", but " + cause);
    }
}
