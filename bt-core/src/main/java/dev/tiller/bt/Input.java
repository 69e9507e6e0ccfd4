package dev.tiller.bt;

import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Handle;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.ReadHandle;
import dev.tiller.blackboard.Values;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An input port: text, a list, an array, an enumeration or any immutable object.
 *
 * @param <T> the type of its values
 */
public final class Input<T> extends InputPort<Input<T>> {
    private final Key<T> template;
    private @Nullable Function<String, T> parser;
    private @Nullable ReadHandle<T> reader;
    private @Nullable T literal;

    Input(String name, Key<T> template, String description) {
        super(name, description);
        this.template = template;
    }

    /** Says how a literal becomes a value, for a type of your own. What it throws is reported at load. */
    public Input<T> parsedBy(Function<String, T> parser) {
        this.parser = parser;
        return this;
    }

    /** The literal, or the key's value now; it is an error if there is none. */
    public T get() {
        if (reader != null) {
            return reader.get();
        }
        if (literal == null) {
            throw unset();
        }
        return literal;
    }

    @Override
    boolean takesBlank() {
        return template.type() == String.class;
    }

    @Override
    void parse(String text) {
        literal = parser != null ? parser.apply(text) : Values.convert(text, template.type());
    }

    @Override
    void open(String path, Client client) {
        reader = client.reader(template.at(path));
    }

    @Override
    @Nullable
    Handle handle() {
        return reader;
    }

    @Override
    Class<?> type() {
        return template.type();
    }
}
