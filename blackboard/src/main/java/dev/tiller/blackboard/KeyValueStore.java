package dev.tiller.blackboard;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One group during a batch. Between {@link #batchEnd} and {@link #batchRestart}, or from another thread than the
 * batch's, every use throws {@link IllegalStateException}. There is no rollback: a batch that ends early, even by an
 * exception, keeps the writes that it made.
 */
public interface KeyValueStore extends AutoCloseable {
    /** The name that the batch was started with. */
    String group();

    /** The keys that hold a value, oldest first. */
    List<String> keys();

    /** Whether the key holds a value. */
    boolean contains(String key);

    /** How many keys hold a value. */
    default int size() {
        return keys().size();
    }

    /** The value, as the Java class that its {@link ValueType} names; empty if there is none. */
    Optional<Object> get(String key);

    /** The value as the given type, or a message's payload of that class; empty if missing or not convertible. */
    <T> Optional<T> get(String key, Class<T> type);

    /** The value as a list of texts; empty if missing or a message. */
    default Optional<List<String>> getTextList(String key) {
        return get(key, Key.textList(key).type());
    }

    /** The kind of the value that {@link #get(String)} would give. */
    Optional<ValueType> type(String key);

    /** A copy of all keys with their values, in the order of {@link #keys}. */
    Map<String, Object> items();

    /** A copy of all values, in the order of {@link #keys}. */
    default List<Object> values() {
        return List.copyOf(items().values());
    }

    /**
     * Stores one of the seven types. Smaller numbers are widened, and {@code double[]} and {@code double[][]} copied.
     *
     * @throws TypeMismatchException for any other class, or a value that the key's declared type cannot take
     * @throws AccessDeniedException if the key has another exclusive writer
     */
    void set(String key, Object value);

    /** Removes the live value and the saved one; false if there was neither. Listeners stay subscribed. */
    boolean remove(String key);

    /** Removes every key of the group as {@link #remove} does, or none if one has another exclusive writer. */
    void clear();

    /** The whole group as an INI section in UTF-8. */
    byte[] getRaw();

    /** One value as it stands after the equals sign of {@link #getRaw()}. */
    Optional<byte[]> getRaw(String key);

    /** Sets every key of one INI section, or none if any is refused. The section's name is not used. */
    void setRaw(byte[] ini);

    /** Sets a key from its raw form: a TOML literal, or else plain text. */
    void setRaw(String key, byte[] value);

    /**
     * Tags the following writes of this batch to be saved when it ends, or stops doing so.
     *
     * @return whether writes are now tagged; false if there is nowhere to save them
     */
    boolean setPermanent(boolean permanent);

    /** Subscribes to every key of the group. */
    void requestNotify(KeyListener listener);

    /** Subscribes to one key, which need not exist yet. */
    void requestNotify(String key, KeyListener listener);

    /** Ends a subscription to the whole group; false if there was none. */
    boolean removeNotify(KeyListener listener);

    /** Ends a subscription to one key; false if there was none. */
    boolean removeNotify(String key, KeyListener listener);

    /**
     * Tells the listeners, lets go of the group, and then waits until the tagged values are on disk. Inside a tick it
     * does not wait: they are saved when the tick ends.
     *
     * @throws SaveException if they could not be saved; the group is free all the same
     */
    void batchEnd();

    /** Takes the group again after {@link #batchEnd}. */
    void batchRestart();

    /** Ends the batch, unless it has ended already. */
    @Override
    void close();
}
