package dev.tiller.blackboard;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Reads, and with write access writes, a key without fixing its type, as scripts do. Getters convert where nothing is
 * lost and otherwise throw {@link TypeMismatchException}; so do setters, if somebody else declared the key's type.
 */
public final class UntypedHandle extends Handle implements Writable {
    UntypedHandle(Link link, List<String> attributes) {
        super(link, attributes);
    }

    /** The kind of the present value, or null without one. This leaves no activity. */
    public @Nullable ValueType type() {
        boolean locked = slot.group.hold(link.client.name());
        try {
            slot.refresh();
            if (attributes.isEmpty()) {
                return slot.kind;
            }
            Object value = current();
            return value == null ? null : ValueType.of(value);
        } finally {
            slot.group.release(locked);
        }
    }

    /** The type that a handle, port or plugin has fixed for the key, or null. */
    public @Nullable Class<?> declaredType() {
        boolean locked = slot.group.hold(link.client.name());
        try {
            return attributes.isEmpty() ? slot.users.type : null;
        } finally {
            slot.group.release(locked);
        }
    }

    /** The value as it is stored, or a {@link MissingValueException} if there is none. */
    public Object get() {
        return read(Object.class);
    }

    /** The value as an integer; a boolean is 1 or 0. */
    public long getLong() {
        return readBits(ValueType.INTEGER, true, 0);
    }

    /** The value as a real; a boolean is 1 or 0. */
    public double getDouble() {
        return Double.longBitsToDouble(readBits(ValueType.REAL, true, 0));
    }

    /** The value as a boolean; of the numbers, only 1 and 0 are. */
    public boolean getBoolean() {
        return readBits(ValueType.BOOLEAN, true, 0) != 0;
    }

    /** The value as text; an enum constant gives its name. */
    public String getText() {
        return read(String.class);
    }

    /** Stores any value. */
    public void set(Object value) {
        requireWholeKey();
        write(value, true);
    }

    /** Stores an integer without boxing it. */
    public void setLong(long value) {
        requireWholeKey();
        writeBits(ValueType.INTEGER, value);
    }

    /** Stores a real without boxing it. */
    public void setDouble(double value) {
        requireWholeKey();
        writeBits(ValueType.REAL, Double.doubleToRawLongBits(value));
    }

    /** Stores a boolean. */
    public void setBoolean(boolean value) {
        requireWholeKey();
        writeBits(ValueType.BOOLEAN, value ? 1 : 0);
    }

    @Override
    public boolean unset() {
        requireWholeKey();
        return remove();
    }

    @Override
    public CompletableFuture<Boolean> save() {
        requireWholeKey();
        return saveCurrent();
    }

    private void requireWholeKey() {
        if (!attributes.isEmpty()) {
            throw new AccessDeniedException(
                    path() + " is an attribute, which can only be read. Write the whole value.");
        }
    }
}
