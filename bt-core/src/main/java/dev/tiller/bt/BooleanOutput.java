package dev.tiller.bt;

import dev.tiller.blackboard.BooleanWriter;
import dev.tiller.blackboard.Client;
import org.jspecify.annotations.Nullable;

/** An output port for a boolean. */
public final class BooleanOutput extends OutputPort<BooleanOutput> {
    private @Nullable BooleanWriter writer;

    BooleanOutput(String name, String description) {
        super(name, description);
    }

    /** Writes the key that the port is bound to, if any. */
    public void set(boolean value) {
        if (writer != null) {
            writer.set(value);
        }
    }

    @Override
    void open(String path, Client client) {
        writer = client.booleanWriter(path);
    }

    @Override
    Class<?> type() {
        return Boolean.class;
    }
}
