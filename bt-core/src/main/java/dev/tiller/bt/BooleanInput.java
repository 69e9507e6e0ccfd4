package dev.tiller.bt;

import dev.tiller.blackboard.BooleanReader;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Handle;
import dev.tiller.blackboard.Values;
import org.jspecify.annotations.Nullable;

/** An input port for a boolean. */
public final class BooleanInput extends InputPort<BooleanInput> {
    private @Nullable BooleanReader reader;
    private boolean literal;

    BooleanInput(String name, String description) {
        super(name, description);
    }

    /** The literal, or the key's value now; it is an error if there is none. */
    public boolean get() {
        if (reader != null) {
            return reader.get();
        }
        requireLiteral();
        return literal;
    }

    @Override
    void parse(String text) {
        literal = Values.convert(text, Boolean.class);
    }

    @Override
    void open(String path, Client client) {
        reader = client.booleanReader(path);
    }

    @Override
    @Nullable
    Handle handle() {
        return reader;
    }

    @Override
    Class<?> type() {
        return Boolean.class;
    }
}
