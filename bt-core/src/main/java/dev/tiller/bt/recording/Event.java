package dev.tiller.bt.recording;

import dev.tiller.blackboard.ActivityEvent;
import dev.tiller.blackboard.ActivityType;
import dev.tiller.blackboard.ValueType;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thing that happened, on its way to the recorder's thread. Objects are reused, so a steady tick makes none. */
final class Event {
    enum Kind {
        /** {@code detail} is a line that needs no folding. */
        LINE,
        /** {@code detail} is a {@link TreeShape}. */
        SHAPE,
        CLOCK_START,
        OUTSIDE_ACTIVITY,
        BATCH_END,
        TREE_ACTIVITY,
        /** {@code text} is the status; {@code number} is 1 if that is news; {@code detail} is any reason. */
        RESULT,
        /** {@code number} counts it, {@code text} is the root's status and {@code detail} any error. */
        TICK_END,
        /** {@code detail} is the {@link Way} in which a tick began. */
        WAY,
        HALT_END,
        /** Whatever the nodes did since a pause or resume is over. */
        HOOKS_END,
        PAUSE,
        RESUME,
        LOSS
    }

    Kind kind = Kind.LINE;
    long nanos;
    long number;
    int node;
    int clientId;
    String clientName = "";
    String text = "";
    ActivityType activity = ActivityType.READ;

    @Nullable
    Object detail;

    private @Nullable ValueType valueType;

    static boolean isWrite(ActivityType type) {
        return type == ActivityType.WRITE || type == ActivityType.INITIALISED;
    }

    static boolean isChange(ActivityType type) {
        return isWrite(type) || type == ActivityType.UNSET;
    }

    /** Copies a key's activity; {@code text} becomes its path. */
    void copy(ActivityEvent from) {
        nanos = from.nanos();
        activity = from.type();
        text = from.path();
        clientId = from.clientId();
        clientName = from.clientName();
        valueType = isWrite(activity) ? from.valueType() : null;
        if (valueType != null) {
            switch (valueType) {
                case REAL -> number = Double.doubleToRawLongBits(from.doubleValue());
                case INTEGER -> number = from.longValue();
                case BOOLEAN -> number = from.booleanValue() ? 1 : 0;
                default -> detail = from.value();
            }
        }
    }

    void copy(Event from) {
        kind = from.kind;
        nanos = from.nanos;
        number = from.number;
        node = from.node;
        clientId = from.clientId;
        clientName = from.clientName;
        text = from.text;
        activity = from.activity;
        detail = from.detail;
        valueType = from.valueType;
    }

    /** What a write stored. */
    Object value() {
        return switch (Objects.requireNonNull(valueType)) {
            case REAL -> Double.valueOf(Double.longBitsToDouble(number));
            case INTEGER -> Long.valueOf(number);
            case BOOLEAN -> Boolean.valueOf(number != 0);
            default -> Objects.requireNonNull(detail);
        };
    }
}
