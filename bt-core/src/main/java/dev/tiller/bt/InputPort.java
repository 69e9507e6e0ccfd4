package dev.tiller.bt;

import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Handle;
import org.jspecify.annotations.Nullable;

/**
 * What all inputs share. A key is read afresh each time the node asks.
 *
 * @param <S> the kind of input
 */
public abstract class InputPort<S extends InputPort<S>> extends NodePort<S> {
    private static final byte KEY = 1;
    private static final byte LITERAL = 2;

    private byte takes = KEY | LITERAL;
    private boolean hasLiteral;

    InputPort(String name, String description) {
        super(name, description);
        required = true;
    }

    /** Allows the attribute to be left out with no default. Ask {@link #isSet()} before reading. */
    public final S optional() {
        required = false;
        return self();
    }

    /** Refuses keys, so that the value is known while the node is wired. */
    public final S literal() {
        takes &= LITERAL;
        return self();
    }

    /** Refuses literals. */
    public final S keyOnly() {
        takes &= KEY;
        return self();
    }

    /** Whether it was given a literal rather than a key or nothing. */
    public final boolean isLiteral() {
        return hasLiteral;
    }

    /** Whether there is a value to read: a literal, or a key that holds one. */
    public final boolean isSet() {
        Handle handle = handle();
        return handle != null ? handle.exists() : hasLiteral;
    }

    /** Mission time since its key was written; 0 for a literal, {@link Long#MAX_VALUE} without a value. */
    public final long ageNanos() {
        Handle handle = handle();
        if (handle != null) {
            return handle.ageNanos();
        }
        return hasLiteral ? 0 : Long.MAX_VALUE;
    }

    /** Goes up with every write to its key, even of an equal value. A literal counts as written once. */
    public final long sequence() {
        Handle handle = handle();
        if (handle != null) {
            return handle.sequence();
        }
        return hasLiteral ? 1 : 0;
    }

    @Override
    final Port.Direction direction() {
        return Port.Direction.INPUT;
    }

    @Override
    final void bindLiteral(String text) {
        if ((takes & LITERAL) == 0) {
            throw needsKey(text);
        }
        parse(text);
        hasLiteral = true;
    }

    @Override
    final void bindKey(String path, Wiring wiring) {
        if ((takes & KEY) == 0) {
            throw new IllegalArgumentException("this port is read once, at load. Write a literal, not a key.");
        }
        open(path, wiring.client());
    }

    abstract void parse(String text);

    abstract void open(String path, Client client);

    /** Null unless it is bound to a key. */
    abstract @Nullable Handle handle();

    final void requireLiteral() {
        if (!hasLiteral) {
            throw unset();
        }
    }

    final IllegalStateException unset() {
        return new IllegalStateException(
                "the port " + name() + " has no value. Give it one, and read it only once the tree is built.");
    }
}
