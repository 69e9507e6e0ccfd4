package dev.tiller.blackboard;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The pntOS face as one plugin sees it: all that it does shows under its identifier. */
final class PluginRegistry implements Registry {
    private final Store store;
    private final Client plugin;

    PluginRegistry(Store store, Client plugin) {
        this.store = store;
        this.plugin = plugin;
    }

    @Override
    public KeyValueStore batchStart(String group) {
        return Batch.start(plugin, store.group(group));
    }

    @Override
    public List<String> groups() {
        return store.groups.values().stream()
                .filter(group -> group.exists)
                .map(group -> group.name)
                .sorted()
                .toList();
    }

    @Override
    public boolean hasGroup(String group) {
        Group found = store.groups.get(group);
        return found != null && found.exists;
    }

    @Override
    public void requestNotifyNewGroup(Consumer<String> listener) {
        store.newGroupListeners.add(listener);
    }

    @Override
    public boolean removeNotifyNewGroup(Consumer<String> listener) {
        return store.newGroupListeners.removeIf(listener::equals);
    }

    @Override
    public Optional<Client> owner() {
        return Optional.of(plugin);
    }
}
