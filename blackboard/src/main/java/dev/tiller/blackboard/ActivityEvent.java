package dev.tiller.blackboard;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An {@link Activity} that is happening now, unboxed. It is valid only during the observer's call. */
public final class ActivityEvent {
    private final Gate gate;
    private ActivityType type = ActivityType.READ;
    private @Nullable Slot slot;
    private @Nullable Client client;
    private @Nullable ValueType kind;
    private long bits;
    private @Nullable Object reference;
    private @Nullable Origin origin;
    private long nanos;

    ActivityEvent(Gate gate) {
        this.gate = gate;
    }

    void of(ActivityType newType, Slot newSlot, Client newClient, long atNanos) {
        type = newType;
        slot = newSlot;
        client = newClient;
        nanos = atNanos;
    }

    void with(@Nullable ValueType newKind, long newBits, @Nullable Object newReference, @Nullable Origin from) {
        kind = newKind;
        bits = newBits;
        reference = newReference;
        origin = from;
    }

    /** What is happening. */
    public ActivityType type() {
        return type;
    }

    /** The key's absolute path, after remapping. */
    public String path() {
        return Objects.requireNonNull(slot).path;
    }

    /** The key's group, as {@link ActivityObserver#onBatchEnd} will name it. */
    public String group() {
        return Objects.requireNonNull(slot).group.name;
    }

    /** The acting client's {@link Client#id}. */
    public int clientId() {
        return Objects.requireNonNull(client).id();
    }

    /** The acting client's name, or a plugin's identifier. */
    public String clientName() {
        return Objects.requireNonNull(client).name();
    }

    /** Mission time. */
    public long nanos() {
        return nanos;
    }

    /** The tick during or after which this happens. */
    public long tick() {
        return gate.tickNumber;
    }

    /** Whether this is a tree's doing, rather than an input to it. */
    public boolean inTick() {
        return gate.inTick();
    }

    /** The kind of the value that is read, written or left standing; null if the event has none. */
    public @Nullable ValueType valueType() {
        return kind;
    }

    /** The value if it is an integer, or 1 or 0 if it is a boolean. */
    public long longValue() {
        return bits;
    }

    /** The value if it is a real or an integer. */
    public double doubleValue() {
        return Bits.asDouble(kind, bits);
    }

    /** The value if it is a boolean. */
    public boolean booleanValue() {
        return bits != 0;
    }

    /** The value of any kind, boxed if need be; null if the event has none. */
    public @Nullable Object value() {
        return kind == null ? null : Bits.boxed(kind, bits, reference);
    }

    /** The value that a {@code WRITE} replaces; otherwise null. */
    public @Nullable Object previous() {
        return type == ActivityType.WRITE ? Objects.requireNonNull(slot).value() : null;
    }

    /** The configuration that a write comes from; null for any other event. */
    public @Nullable Origin origin() {
        return origin;
    }
}
