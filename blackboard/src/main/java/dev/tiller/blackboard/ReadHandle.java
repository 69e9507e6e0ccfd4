package dev.tiller.blackboard;

import java.util.List;
import java.util.Optional;

/**
 * Reads one typed key.
 *
 * @param <T> the key's type
 */
public sealed class ReadHandle<T> extends Handle permits WriteHandle {
    private final Class<T> type;

    ReadHandle(Link link, List<String> attributes, Class<T> type) {
        super(link, attributes);
        this.type = type;
    }

    /** The value, or a {@link MissingValueException} if there is none. */
    public final T get() {
        return read(type);
    }

    /** The value, or the fallback if there is none. */
    public final T orElse(T fallback) {
        Object value = read();
        return value == null ? fallback : as(value, type);
    }

    /** The value, if there is one. */
    public final Optional<T> find() {
        Object value = read();
        return value == null ? Optional.empty() : Optional.of(as(value, type));
    }
}
