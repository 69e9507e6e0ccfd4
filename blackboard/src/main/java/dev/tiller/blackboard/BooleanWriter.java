package dev.tiller.blackboard;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Reads and writes a boolean without boxing it. */
public final class BooleanWriter extends BooleanReader implements Writable {
    BooleanWriter(Link link) {
        super(link, List.of());
    }

    /** Stores and stamps the value. An equal value counts as a fresh write. */
    public void set(boolean value) {
        writeBits(ValueType.BOOLEAN, value ? 1 : 0);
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
