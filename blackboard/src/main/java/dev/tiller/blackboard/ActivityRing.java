package dev.tiller.blackboard;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The latest activity, packed into one array of numbers so that recording an item allocates nothing. */
final class ActivityRing {
    static final int MAX_ITEMS = 10_000_000;

    // An item's words: what (type and both kinds), who (key and client), previous, current, time, tick.
    private static final int WORDS = 6;
    private static final ActivityType[] TYPES = ActivityType.values();
    private static final ValueType[] KINDS = ValueType.values();

    private final long[] words;
    private final @Nullable Object[] references;
    private int next;
    private boolean full;

    ActivityRing(int maxItems) {
        words = new long[maxItems * WORDS];
        references = new Object[maxItems * 2];
    }

    /** Call before the slot changes: a write's previous value is taken from it. */
    void add(
            ActivityType type,
            Slot slot,
            int clientId,
            @Nullable ValueType kind,
            long bits,
            @Nullable Object reference,
            long nanos,
            long tick) {
        ValueType previousKind = type == ActivityType.WRITE ? slot.kind : null;
        if (previousKind != null && !Bits.holds(previousKind)) {
            references[next / WORDS * 2] = slot.reference;
        }
        if (kind != null && !Bits.holds(kind)) {
            references[next / WORDS * 2 + 1] = reference;
        }
        add(what(type, previousKind, kind), who(slot.id, clientId), slot.bits, bits, nanos, tick);
    }

    void add(int what, long who, long previousBits, long bits, long nanos, long tick) {
        long[] ring = words;
        int at = next;
        ring[at + 5] = tick;
        ring[at + 4] = nanos;
        ring[at + 3] = bits;
        ring[at + 2] = previousBits;
        ring[at + 1] = who;
        ring[at] = what;
        at += WORDS;
        if (at == ring.length) {
            at = 0;
            full = true;
        }
        next = at;
    }

    static int what(ActivityType type, @Nullable ValueType previous, @Nullable ValueType current) {
        return type.ordinal() | code(previous) << 8 | code(current) << 16;
    }

    static long who(int keyId, int clientId) {
        return (long) keyId << 32 | clientId;
    }

    private static int code(@Nullable ValueType kind) {
        return kind == null ? 0 : kind.ordinal() + 1;
    }

    List<Activity> items(Store store) {
        int count = (full ? words.length : next) / WORDS;
        List<Activity> items = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            int at = ((full ? next : 0) + i * WORDS) % words.length;
            int what = (int) words[at];
            Client client = store.client((int) words[at + 1]);
            items.add(new Activity(
                    TYPES[what & 0xFF],
                    store.slot((int) (words[at + 1] >> 32)).path,
                    client.name(),
                    client.id(),
                    value(what >> 8 & 0xFF, words[at + 2], references[at / WORDS * 2]),
                    value(what >> 16, words[at + 3], references[at / WORDS * 2 + 1]),
                    words[at + 4],
                    words[at + 5]));
        }
        return items;
    }

    private static @Nullable Object value(int code, long bits, @Nullable Object reference) {
        return code == 0 ? null : Bits.boxed(KINDS[code - 1], bits, reference);
    }

    void clear() {
        next = 0;
        full = false;
    }
}
