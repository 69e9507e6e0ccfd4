package dev.tiller.bt;

import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.WriteHandle;
import org.jspecify.annotations.Nullable;

/**
 * An output port: text, an array, an enumeration or any immutable object.
 *
 * @param <T> the type of its values
 */
public final class Output<T> extends OutputPort<Output<T>> {
    private final Class<T> type;
    private @Nullable WriteHandle<T> writer;

    Output(String name, Class<T> type, String description) {
        super(name, description);
        this.type = type;
    }

    /** Writes the key that the port is bound to, if any. */
    public void set(T value) {
        if (writer != null) {
            writer.set(value);
        }
    }

    @Override
    void open(String path, Client client) {
        writer = client.writer(Key.of(path, type));
    }

    @Override
    Class<?> type() {
        return type;
    }
}
