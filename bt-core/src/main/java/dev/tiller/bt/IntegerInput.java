package dev.tiller.bt;

import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Handle;
import dev.tiller.blackboard.LongReader;
import dev.tiller.blackboard.Values;
import org.jspecify.annotations.Nullable;

/** An input port for a 64-bit integer. */
public final class IntegerInput extends InputPort<IntegerInput> {
    private @Nullable LongReader reader;
    private long literal;
    private long least = Long.MIN_VALUE;
    private long most = Long.MAX_VALUE;

    IntegerInput(String name, String description) {
        super(name, description);
    }

    /** Refuses values outside a range, ends included: a literal at load, a key's value when it is read. */
    public IntegerInput between(long least, long most) {
        this.least = least;
        this.most = most;
        return this;
    }

    /** The literal, or the key's value now; it is an error if there is none. */
    public long get() {
        if (reader != null) {
            return checked(reader.get());
        }
        requireLiteral();
        return literal;
    }

    @Override
    void parse(String text) {
        literal = checked(Values.convert(text, Long.class));
    }

    @Override
    void open(String path, Client client) {
        reader = client.longReader(path);
    }

    @Override
    @Nullable
    Handle handle() {
        return reader;
    }

    @Override
    Class<?> type() {
        return Long.class;
    }

    private long checked(long value) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(name() + " is " + value + ". Give " + least + " to " + most + ".");
        }
        return value;
    }
}
