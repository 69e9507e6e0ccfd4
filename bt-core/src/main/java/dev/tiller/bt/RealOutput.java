package dev.tiller.bt;

import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.DoubleWriter;
import org.jspecify.annotations.Nullable;

/** An output port for a real. */
public final class RealOutput extends OutputPort<RealOutput> {
    private @Nullable DoubleWriter writer;

    RealOutput(String name, String description) {
        super(name, description);
    }

    /** Writes the key that the port is bound to, if any. */
    public void set(double value) {
        if (writer != null) {
            writer.set(value);
        }
    }

    @Override
    void open(String path, Client client) {
        writer = client.doubleWriter(path);
    }

    @Override
    Class<?> type() {
        return Double.class;
    }
}
