package dev.tiller.blackboard;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One key's value and stamp, which both faces share. Slots are never discarded. The group must be held. */
final class Slot {
    final int id;
    final Group group;
    final String key;
    final String path;
    final Users users = new Users(this);

    @Nullable
    ValueType kind;

    long bits;
    /** The value, if bits cannot hold it. Otherwise the last box made, which spares the next one if it still fits. */
    @Nullable
    Object reference;

    long sequence;
    long nanos;
    long tick;
    int writerId;

    @Nullable
    Origin origin;

    /** The kind, while reading needs nothing but the bits. One comparison then decides a handle's short way. */
    @Nullable
    ValueType plainRead;
    /** The kind, while writing the same kind needs nothing but the bits and a stamp. */
    @Nullable
    ValueType plainWrite;

    /** Whether the group's listeners already have this among their changes. */
    boolean noted;
    /** Whether a value may be on disk or on its way there. */
    boolean everSaved;
    /** Whether a value is on disk. The saving thread sets it. */
    volatile boolean saved;

    private @Nullable Supplier<?> computation;
    private @Nullable Client computer;
    private long computedInEntry = -1;

    Slot(int id, Group group, String key) {
        this.id = id;
        this.group = group;
        this.key = key;
        this.path = new KeyPath(group.name, key).toString();
    }

    @Nullable
    Object value() {
        if (kind == null) {
            return null;
        }
        if (Bits.holds(kind) && (reference == null || Bits.of(reference) != bits)) {
            reference = Bits.boxed(kind, bits, null);
        }
        return reference;
    }

    /** The stored form of a value as this key's type wants it. */
    Object admit(Object value) {
        Object stored = Values.stored(value);
        Class<?> type = users.type;
        Object converted = type == null ? stored : Conversions.lossless(stored, type);
        if (converted == null) {
            throw new TypeMismatchException(path + ": " + Values.mismatch(stored, Objects.requireNonNull(type)));
        }
        return converted;
    }

    void write(Client writer, Object value) {
        put(writer, admit(value), null, group.store.gate.now());
    }

    void write(Client writer, ValueType given, long givenBits) {
        ValueType wanted = users.kind == null ? given : users.kind;
        if (!users.isNarrow() && Bits.isLossless(given, givenBits, wanted)) {
            put(writer, wanted, Bits.convert(given, givenBits, wanted), null, null, group.store.gate.now());
        } else {
            write(writer, Bits.boxed(given, givenBits, null));
        }
    }

    void put(Client writer, Object admitted, @Nullable Origin from, long atNanos) {
        put(writer, ValueType.of(admitted), Bits.of(admitted), admitted, from, atNanos);
    }

    private void put(
            Client writer, ValueType newKind, long newBits, @Nullable Object object, @Nullable Origin from, long at) {
        Gate gate = group.store.gate;
        if (gate.watched) {
            ActivityType type = kind == null ? ActivityType.INITIALISED : ActivityType.WRITE;
            group.store.activity.record(type, this, writer, newKind, newBits, object, from, at);
        }
        kind = newKind;
        reference = object;
        origin = from;
        stamp(newBits, writer.id(), at, gate.tickNumber);
        reconsider();
        group.changed(this);
    }

    void stamp(long newBits, int writer, long atNanos, long atTick) {
        bits = newBits;
        sequence++;
        writerId = writer;
        nanos = atNanos;
        tick = atTick;
    }

    @Nullable
    Stamp stamp() {
        return kind == null
                ? null
                : new Stamp(nanos, tick, sequence, group.store.client(writerId).name());
    }

    /** Swaps the value for the same one in a newly declared type. That is no write, so the stamp stays. */
    void retype(Object converted) {
        kind = ValueType.of(converted);
        bits = Bits.of(converted);
        reference = converted;
    }

    boolean unset(Client remover) {
        note(ActivityType.UNSET, remover);
        if (kind == null) {
            return false;
        }
        kind = null;
        bits = 0;
        reference = null;
        origin = null;
        reconsider();
        group.changed(this);
        return true;
    }

    /** Records a read, or its failure. */
    void noteRead(Client reader, boolean onlyWrites) {
        noteValue(readType(onlyWrites), reader);
    }

    /** The same by the shortest way, since a recorded mission reads far more often than it writes. */
    void noteReadInTick(Link link) {
        Store store = group.store;
        if (store.gate.watched) {
            store.activity.deliver(
                    readType(!link.reads), this, link.client, kind, bits, reference, null, store.gate.tickNanos);
        }
    }

    private ActivityType readType(boolean onlyWrites) {
        if (kind == null) {
            return ActivityType.NO_KEY;
        }
        return onlyWrites && kind != ValueType.TEXT && !Bits.holds(kind) ? ActivityType.ACCESSED : ActivityType.READ;
    }

    void noteValue(ActivityType type, Client client) {
        Store store = group.store;
        if (store.gate.watched) {
            store.activity.record(type, this, client, kind, bits, reference, null, store.gate.now());
        }
    }

    void note(ActivityType type, Client client) {
        Store store = group.store;
        if (store.gate.watched) {
            store.activity.record(type, this, client, null, 0, null, null, store.gate.now());
        }
    }

    void computeWith(@Nullable Client client, @Nullable Supplier<?> supplier) {
        computer = client;
        computation = supplier;
        reconsider();
    }

    boolean isPlainInTick() {
        return computation == null && group.isGated();
    }

    boolean isComputed() {
        return computation != null;
    }

    /** Brings a computed value up to date, at most once in a tick. News is an ordinary write, so it is recorded. */
    void refresh() {
        if (computation == null || computer == null) {
            return;
        }
        Gate gate = group.store.gate;
        if (gate.inTick()) {
            if (computedInEntry == gate.entries) {
                return;
            }
            computedInEntry = gate.entries;
        }
        Object fresh = admit(computation.get());
        if (!fresh.equals(value())) {
            put(computer, fresh, null, gate.now());
        }
    }

    void reconsider() {
        plainRead = computation == null ? kind : null;
        plainWrite = group.listeners == null && origin == null && !users.isNarrow() ? kind : null;
    }

    /** One failing computation must not spoil a listing of all keys. Those who read the key still get its exception. */
    private @Nullable Object inspectedValue() {
        try {
            refresh();
            return value();
        } catch (RuntimeException failedToCompute) {
            return null;
        }
    }

    KeyInfo info() {
        Object current = inspectedValue();
        return new KeyInfo(
                path,
                current,
                users.type,
                stamp(),
                origin,
                saved,
                isComputed(),
                users.readers(),
                users.writers(),
                users.exclusiveWriter());
    }
}
