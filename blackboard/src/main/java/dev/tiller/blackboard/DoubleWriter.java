package dev.tiller.blackboard;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Reads and writes a real without boxing it. */
public final class DoubleWriter extends DoubleReader implements Writable {
    DoubleWriter(Link link) {
        super(link, List.of());
    }

    /** Stores and stamps the value. An equal value counts as a fresh write. */
    public void set(double value) {
        writeBits(ValueType.REAL, Double.doubleToRawLongBits(value));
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
