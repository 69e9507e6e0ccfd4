package dev.tiller.bt;

/** Mission time. A tree reads it once per tick, so all nodes see one instant. */
@FunctionalInterface
public interface TickClock {
    /** Nanoseconds since any fixed origin. Must not go backwards. */
    long nanos();
}
