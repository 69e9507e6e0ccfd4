package dev.tiller.bt;

import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.DoubleReader;
import dev.tiller.blackboard.Handle;
import dev.tiller.blackboard.Values;
import org.jspecify.annotations.Nullable;

/** An input port for a real. */
public final class RealInput extends InputPort<RealInput> {
    private @Nullable DoubleReader reader;
    private double literal;
    private boolean bounded;
    private double least;

    RealInput(String name, String description) {
        super(name, description);
    }

    /** Refuses smaller values and NaN: a literal at load, a key's value when it is read. */
    public RealInput atLeast(double least) {
        this.least = least;
        bounded = true;
        return this;
    }

    /** The literal, or the key's value now; it is an error if there is none. */
    public double get() {
        if (reader != null) {
            return checked(reader.get());
        }
        requireLiteral();
        return literal;
    }

    @Override
    void parse(String text) {
        literal = checked(Values.convert(text, Double.class));
    }

    @Override
    void open(String path, Client client) {
        reader = client.doubleReader(path);
    }

    @Override
    @Nullable
    Handle handle() {
        return reader;
    }

    @Override
    Class<?> type() {
        return Double.class;
    }

    private double checked(double value) {
        if (bounded && !(value >= least)) {
            throw outOfRange(value);
        }
        return value;
    }

    private IllegalArgumentException outOfRange(double value) {
        String wanted = least == Double.MIN_VALUE ? "more than 0" : least + " or more";
        return new IllegalArgumentException(name() + " is " + value + ". Give " + wanted + ".");
    }
}
