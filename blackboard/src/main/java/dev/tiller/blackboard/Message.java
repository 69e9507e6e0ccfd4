package dev.tiller.blackboard;

import java.util.Objects;
import java.util.Optional;

/**
 * The pntOS container for anything that is not text, a number or an array: an ASPN message or any other Java value.
 *
 * @param payload the content, which must be immutable because readers share it
 * @param source where it came from, such as a transport's channel; empty if nowhere in particular
 */
public record Message(Object payload, String source) {
    /** Refuses nulls, and copies a list, set or map so that it cannot change afterwards. */
    public Message {
        payload = Values.frozen(Objects.requireNonNull(payload, "payload"));
        Objects.requireNonNull(source, "source");
    }

    /** The payload, if it is of the given type. */
    public <T> Optional<T> payload(Class<T> type) {
        return type.isInstance(payload) ? Optional.of(type.cast(payload)) : Optional.empty();
    }
}
