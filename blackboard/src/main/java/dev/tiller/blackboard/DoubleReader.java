package dev.tiller.blackboard;

import java.util.List;

/** Reads a real without boxing it. */
public sealed class DoubleReader extends Handle permits DoubleWriter {
    DoubleReader(Link link, List<String> attributes) {
        super(link, attributes);
    }

    /** The value, or a {@link MissingValueException} if there is none. */
    public final double get() {
        return Double.longBitsToDouble(readBits(ValueType.REAL, true, 0));
    }

    /** The value, or the fallback if there is none. */
    public final double orElse(double fallback) {
        return Double.longBitsToDouble(readBits(ValueType.REAL, false, Double.doubleToRawLongBits(fallback)));
    }
}
