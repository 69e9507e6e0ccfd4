package dev.tiller.blackboard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tables behind a {@link Blackboard}: its groups, its slots and clients by number, and the parts that serve them. */
final class Store {
    final Blackboard board;
    final Gate gate;
    final Codecs codecs;
    final ActivityStream activity;
    final Layers layers;
    final Saver saver;
    final Map<String, Group> groups = new ConcurrentHashMap<>();
    final List<Consumer<String>> newGroupListeners = new CopyOnWriteArrayList<>();
    /** The groups with news for listeners when the running tick ends. Guarded by the gate. */
    final List<Group> unsettled = new ArrayList<>();

    private final Consumer<String> warnings;
    private final List<Slot> slots = new ArrayList<>();
    private final List<Client> clients = new ArrayList<>();
    private final Map<String, Client> plugins = new ConcurrentHashMap<>();

    Store(Blackboard board, Blackboard.Builder options) {
        this.board = board;
        gate = new Gate(options.waitLimit, options.tickWaitLimit);
        codecs = options.codecs;
        warnings = options.warnings;
        activity = new ActivityStream(this);
        layers = new Layers(this, options.environment);
        saver = new Saver(this, options.stateDirectory);
    }

    Group group(String name) {
        Group group = groups.get(name);
        if (group == null) {
            Group made = new Group(this, name);
            group = groups.putIfAbsent(name, made);
            return group == null ? made : group;
        }
        return group;
    }

    synchronized Slot newSlot(Group group, String key) {
        Slot slot = new Slot(slots.size(), group, key);
        slots.add(slot);
        return slot;
    }

    synchronized Slot slot(int id) {
        return slots.get(id);
    }

    synchronized Client newClient(@Nullable String name, String namespace, boolean plugin) {
        String shown = name == null || name.isEmpty() ? "client " + clients.size() : name;
        Client client = new Client(this, clients.size(), shown, namespace, plugin);
        clients.add(client);
        return client;
    }

    synchronized Client client(int id) {
        return clients.get(id);
    }

    synchronized List<Client> clients() {
        return List.copyOf(clients);
    }

    /** The one client that stands for a plugin, a peer or a layer of configuration. */
    Client plugin(String identifier) {
        return plugins.computeIfAbsent(identifier, name -> newClient(name, "/", true));
    }

    /** Acts on one slot as a batch of its own. */
    void with(KeyPath path, String who, Consumer<Slot> action) {
        Group group = group(path.group());
        boolean locked = group.hold(who);
        try {
            action.accept(group.slot(path.key()));
        } finally {
            group.release(locked);
        }
    }

    void announce(String group) {
        for (Consumer<String> listener : newGroupListeners) {
            try {
                listener.accept(group);
            } catch (RuntimeException | AssertionError | LinkageError e) {
                warn("A listener for new groups failed on '" + group + "': " + e);
            }
        }
    }

    void warn(String message) {
        warnings.accept(message);
    }
}
