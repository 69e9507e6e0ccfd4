package dev.tiller.bt;

import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.LongWriter;
import org.jspecify.annotations.Nullable;

/** An output port for a 64-bit integer. */
public final class IntegerOutput extends OutputPort<IntegerOutput> {
    private @Nullable LongWriter writer;

    IntegerOutput(String name, String description) {
        super(name, description);
    }

    /** Writes the key that the port is bound to, if any. */
    public void set(long value) {
        if (writer != null) {
            writer.set(value);
        }
    }

    @Override
    void open(String path, Client client) {
        writer = client.longWriter(path);
    }

    @Override
    Class<?> type() {
        return Long.class;
    }
}
