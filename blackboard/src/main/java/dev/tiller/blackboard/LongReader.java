package dev.tiller.blackboard;

import java.util.List;

/** Reads an integer without boxing it. */
public sealed class LongReader extends Handle permits LongWriter {
    LongReader(Link link, List<String> attributes) {
        super(link, attributes);
    }

    /** The value, or a {@link MissingValueException} if there is none. */
    public final long get() {
        return readBits(ValueType.INTEGER, true, 0);
    }

    /** The value, or the fallback if there is none. */
    public final long orElse(long fallback) {
        return readBits(ValueType.INTEGER, false, fallback);
    }
}
