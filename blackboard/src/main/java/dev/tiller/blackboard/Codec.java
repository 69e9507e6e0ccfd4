package dev.tiller.blackboard;

/**
 * Turns one class of payload into bytes and back, for saving and recording. Records and enums need none.
 *
 * @param <T> the class, whose subclasses are covered too
 */
public interface Codec<T> {
    /** What files call this encoding. It must stay the same from one version to the next. */
    String name();

    /** The class of the payloads that this encodes. */
    Class<T> type();

    /** The payload's bytes. */
    byte[] encode(T payload);

    /** The payload that {@link #encode} made these bytes from. */
    T decode(byte[] bytes);
}
