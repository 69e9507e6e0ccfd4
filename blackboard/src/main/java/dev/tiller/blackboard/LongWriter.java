package dev.tiller.blackboard;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Reads and writes an integer without boxing it. */
public final class LongWriter extends LongReader implements Writable {
    LongWriter(Link link) {
        super(link, List.of());
    }

    /** Stores and stamps the value. An equal value counts as a fresh write. */
    public void set(long value) {
        writeBits(ValueType.INTEGER, value);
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
