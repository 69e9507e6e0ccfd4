package dev.tiller.blackboard;

import java.util.List;

/** Reads a boolean without boxing it. */
public sealed class BooleanReader extends Handle permits BooleanWriter {
    BooleanReader(Link link, List<String> attributes) {
        super(link, attributes);
    }

    /** The value, or a {@link MissingValueException} if there is none. */
    public final boolean get() {
        return readBits(ValueType.BOOLEAN, true, 0) != 0;
    }

    /** The value, or the fallback if there is none. */
    public final boolean orElse(boolean fallback) {
        return readBits(ValueType.BOOLEAN, false, fallback ? 1 : 0) != 0;
    }
}
