package dev.tiller.blackboard;

import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A path and the type of the value there. Share one constant between those who write a value and those who read it.
 *
 * @param <T> the Java type that handles read and write
 */
public final class Key<T> {
    private final String path;
    private final Class<T> type;

    private Key(String path, Class<T> type) {
        this.path = path;
        this.type = type;
    }

    /**
     * Names a value. A path that does not start with {@code /} is relative to the namespace of the client that uses it.
     * The type is one of {@link ValueType}'s, {@code Integer}, {@code double[]} or any immutable class;
     * {@code Object} leaves the key untyped.
     */
    @SuppressWarnings("unchecked") // A primitive's class object is typed as its wrapper's.
    public static <T> Key<T> of(String path, Class<T> type) {
        return new Key<>(
                path,
                type.isPrimitive()
                        ? (Class<T>) MethodType.methodType(type).wrap().returnType()
                        : type);
    }

    /** Names a list of texts, a type that no class literal can spell. */
    @SuppressWarnings("unchecked") // The store admits only lists of texts to a key of this class.
    public static Key<List<String>> textList(String path) {
        return new Key<>(path, (Class<List<String>>) (Class<?>) List.class);
    }

    /** The path as it was given, absolute or relative. */
    public String path() {
        return path;
    }

    /** The class of the values, never a primitive one. */
    public Class<T> type() {
        return type;
    }

    /** The type in users' words: {@code real}, {@code text list}, or the simple name of a payload's class. */
    public String typeName() {
        return Values.typeName(type);
    }

    /** A key of the same type somewhere else. */
    public Key<T> at(String otherPath) {
        return new Key<>(otherPath, type);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key<?> that && path.equals(that.path) && type == that.type;
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }

    @Override
    public String toString() {
        return path + " (" + typeName() + ")";
    }
}
