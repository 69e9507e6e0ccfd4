package dev.tiller.bt.check;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What holds on every path to some point in a tree. Immutable; null stands for a point that no path reaches. */
final class Known {
    static final Known NOTHING = new Known(new BitSet(), false);

    private final BitSet keysWithValue;
    private final boolean waited;

    private Known(BitSet keysWithValue, boolean waited) {
        this.keysWithValue = keysWithValue;
        this.waited = waited;
    }

    /** What holds where two paths come together. */
    static @Nullable Known meet(@Nullable Known one, @Nullable Known other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        BitSet common = one.keysWithValue;
        if (!common.equals(other.keysWithValue)) {
            common = (BitSet) common.clone();
            common.and(other.keysWithValue);
        }
        return new Known(common, one.waited && other.waited);
    }

    /** What holds once both paths have been gone. */
    Known and(Known other) {
        BitSet both = (BitSet) keysWithValue.clone();
        both.or(other.keysWithValue);
        return new Known(both, waited || other.waited);
    }

    boolean has(KeyFacts key) {
        return keysWithValue.get(key.index);
    }

    Known with(KeyFacts key) {
        return changed(key, true);
    }

    Known without(KeyFacts key) {
        return changed(key, false);
    }

    /** Whether a tick has ended since the nearest endless loop above began its round. */
    boolean waited() {
        return waited;
    }

    Known waited(boolean value) {
        return value == waited ? this : new Known(keysWithValue, value);
    }

    private Known changed(KeyFacts key, boolean hasValue) {
        BitSet keys = (BitSet) keysWithValue.clone();
        keys.set(key.index, hasValue);
        return new Known(keys, waited);
    }
}
