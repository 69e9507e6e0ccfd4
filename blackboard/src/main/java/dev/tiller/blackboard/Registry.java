package dev.tiller.blackboard;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The pntOS face of the store: values by group and key, reached in batches. Any thread may call it. */
public interface Registry {
    /**
     * Takes a group for this thread until the batch ends. Use try-with-resources, and be quick: others wait.
     *
     * @throws BusyException if somebody else holds the group past the wait limit
     */
    KeyValueStore batchStart(String group);

    /** The groups for which {@link #hasGroup} is true, sorted. */
    List<String> groups();

    /** Whether a value was ever put into the group, in this run or as a permanent value of an earlier one. */
    boolean hasGroup(String group);

    /** Tells the listener of each group that gets its first value, once that batch or tick has let go of it. */
    void requestNotifyNewGroup(Consumer<String> listener);

    /** Undoes {@link #requestNotifyNewGroup}; false if the listener was not subscribed. */
    boolean removeNotifyNewGroup(Consumer<String> listener);

    /** The client that stands for this plugin on the blackboard behind; empty if the registry is not a blackboard's. */
    default Optional<Client> owner() {
        return Optional.empty();
    }
}
