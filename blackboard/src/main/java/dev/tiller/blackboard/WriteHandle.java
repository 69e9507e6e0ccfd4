package dev.tiller.blackboard;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Reads and writes one typed key.
 *
 * @param <T> the key's type
 */
public final class WriteHandle<T> extends ReadHandle<T> implements Writable {
    WriteHandle(Link link, Class<T> type) {
        super(link, List.of(), type);
    }

    /** Stores and stamps the value. An equal value counts as a fresh write. */
    public void set(T value) {
        write(value, true);
    }

    /** Stores the value only if the key has none, and says whether it did. */
    public boolean setIfAbsent(T value) {
        return write(value, false);
    }

    @Override
    public boolean unset() {
        return remove();
    }

    @Override
    public CompletableFuture<Boolean> save() {
        return saveCurrent();
    }
}
