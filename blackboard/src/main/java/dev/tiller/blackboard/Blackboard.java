package dev.tiller.blackboard;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A store of typed values by path. Behaviours use it through a {@link Client}, pntOS plugins through a
 * {@link Registry}, and both see the same values. Two blackboards share nothing. Any thread may call it.
 */
public final class Blackboard implements AutoCloseable {
    private static final String INSPECTOR = "an inspection";

    private final Store store;
    private final Map<String, Declaration> declarations = new LinkedHashMap<>();

    /** An empty blackboard that saves nothing and ignores the environment. */
    public Blackboard() {
        this(new Builder());
    }

    private Blackboard(Builder options) {
        store = new Store(this, options);
    }

    /** Starts describing a blackboard with permanent values, codecs or other limits. */
    public static Builder builder() {
        return new Builder();
    }

    /** A new client in the root namespace. With an empty name it is called after its number. */
    public Client client(String name) {
        return client(name, "/");
    }

    /** A new client whose relative keys lie under the namespace. */
    public Client client(String name, String namespace) {
        return store.newClient(name, namespace, false);
    }

    /** The clients that have not unregistered, and one for each plugin, oldest first. */
    public List<Client> clients() {
        return store.clients().stream().filter(c -> !c.links.isClosed()).toList();
    }

    /** The pntOS face. What is done through it shows under the identifier: a plugin's, or a remote peer's name. */
    public Registry registry(String identifier) {
        return new PluginRegistry(store, store.plugin(identifier));
    }

    /** The means for one tree to run its ticks on this blackboard. */
    public TickScope tickScope(String treeName) {
        return new TickScope(store, treeName);
    }

    /** Who read and wrote what. It starts disabled. */
    public ActivityStream activity() {
        return store.activity;
    }

    /** How values are saved and recorded. */
    public Codecs codecs() {
        return store.codecs;
    }

    /** Hands in mission time for use outside ticks, from any thread. Until then it stands still between ticks. */
    public void useClock(LongSupplier missionNanos) {
        store.gate.useClock(missionNanos);
    }

    /** Mission time as a write would be stamped now. */
    public long nanos() {
        return store.gate.now();
    }

    /** Says that a plugin reads or writes a key through its {@link #registry}, and fixes the key's type. */
    public void declare(String plugin, Key<?> key, Access access, String unit, String description) {
        Link link = store.plugin(plugin).links.register(key.path(), access, key.type(), null, null);
        synchronized (declarations) {
            declarations.put(
                    link.name + '\n' + access + '\n' + plugin,
                    new Declaration(plugin, key.at(link.name), access, unit, description));
        }
    }

    /** All that plugins have declared, in order. */
    public List<Declaration> declarations() {
        synchronized (declarations) {
            return List.copyOf(declarations.values());
        }
    }

    /** Gives a key a configured value, unless a later layer has. A default also yields to a write at run time. */
    public void configure(String path, Object value, Origin origin) {
        store.layers.configure(KeyPath.parse(path), value, origin);
    }

    /** Repeats a recorded write, or with null a removal, under its writer and time. No access is checked. */
    public void restore(String path, @Nullable Object value, String writer, long nanos) {
        store.with(KeyPath.parse(path), writer, slot -> {
            Class<?> type = slot.users.type;
            if (value == null) {
                slot.unset(store.plugin(writer));
            } else {
                Object known = type == null ? value : store.codecs.retry(value, type);
                slot.put(store.plugin(writer), slot.admit(known), null, nanos);
            }
        });
    }

    /**
     * Writes values by path in one step over all their groups, or none of them if any is refused.
     *
     * @param permanent whether to save them too, in one transaction, and wait for it
     */
    public void setAll(String writer, Map<String, ?> values, boolean permanent) {
        if (permanent && !hasStateDirectory()) {
            throw new SaveException("There is nowhere to save values. Give the blackboard a state folder.", null);
        }
        new Import(store, store.plugin(writer), values).run(permanent);
    }

    /** Every key that has a value or a registered user, sorted by path. Inspecting leaves no activity. */
    public List<KeyInfo> keys() {
        return keysWhere(group -> true, slot -> true);
    }

    /** Those of {@link #keys()} with the pattern somewhere in their path. */
    public List<KeyInfo> keys(Pattern pattern) {
        return keysWhere(group -> true, slot -> pattern.matcher(slot.path).find());
    }

    /** Those of {@link #keys()} that one of the clients has registered. */
    public List<KeyInfo> keys(Collection<Client> clients) {
        Set<Slot> slots = Set.copyOf(clients.stream()
                .flatMap(client -> client.links.all().stream())
                .map(link -> link.slot)
                .toList());
        return keysWhere(group -> true, slots::contains);
    }

    /** Those of {@link #keys()} whose group has a chosen name, such as {@code nav/status}. It waits for no other group. */
    public List<KeyInfo> keysOfGroups(Predicate<String> chosen) {
        return keysWhere(chosen, slot -> true);
    }

    /** One of {@link #keys()}. */
    public Optional<KeyInfo> key(String path) {
        KeyPath place = KeyPath.parse(path);
        Group group = store.groups.get(place.group());
        if (group == null) {
            return Optional.empty();
        }
        boolean locked = group.hold(INSPECTOR);
        try {
            return Optional.ofNullable(group.slots.get(place.key()))
                    .filter(Blackboard::isInUse)
                    .map(Slot::info);
        } finally {
            group.release(locked);
        }
    }

    /** The value at a path, or its attribute, with no access check and no activity. For tools and tests. */
    public Optional<Object> peek(String path) {
        List<String> parts = List.of(path.split("\\.", -1));
        return key(parts.get(0)).map(KeyInfo::value).map(v -> Values.attribute(v, parts.subList(1, parts.size())));
    }

    private List<KeyInfo> keysWhere(Predicate<String> groups, Predicate<Slot> chosen) {
        List<KeyInfo> keys = new ArrayList<>();
        for (Group group : store.groups.values()) {
            if (!groups.test(group.name)) {
                continue;
            }
            boolean locked = group.hold(INSPECTOR);
            try {
                for (Slot slot : List.copyOf(group.slots.values())) {
                    if (isInUse(slot) && chosen.test(slot)) {
                        keys.add(slot.info());
                    }
                }
            } finally {
                group.release(locked);
            }
        }
        keys.sort(Comparator.comparing(KeyInfo::path));
        return keys;
    }

    private static boolean isInUse(Slot slot) {
        return slot.kind != null || slot.saved || !slot.users.isEmpty();
    }

    /** Whether values can be made permanent. */
    public boolean hasStateDirectory() {
        return store.saver.hasDirectory();
    }

    /** Waits until every save asked for so far has succeeded or failed, and its future has said so. */
    public void awaitSaves() {
        store.saver.awaitAll();
    }

    /** Finishes the saves under way and closes the state file. Live values stay readable. */
    @Override
    public void close() {
        store.saver.close();
    }

    /** The options of a new blackboard. */
    public static final class Builder {
        @Nullable
        Path stateDirectory;

        Codecs codecs = Codecs.standard();
        Map<String, String> environment = Map.of();
        Duration waitLimit = Duration.ofSeconds(10);
        Duration tickWaitLimit = Duration.ofSeconds(1);
        Consumer<String> warnings = new LoggedWarnings();

        private Builder() {}

        /** Keeps permanent values in this folder, which is made when the first one is saved. */
        public Builder stateDirectory(Path directory) {
            stateDirectory = directory;
            return this;
        }

        /** Replaces the standard codecs, which know records and enums. */
        public Builder codecs(Codecs replacement) {
            codecs = replacement;
            return this;
        }

        /** Lets {@code M__MOTOR__GAIN} set {@code /m/motor/gain}, once that key is declared or configured. */
        public Builder environment(Map<String, String> variables) {
            environment = variables;
            return this;
        }

        /** How long a batch waits for its group before it fails. Ten seconds by default. */
        public Builder waitLimit(Duration limit) {
            waitLimit = limit;
            return this;
        }

        /** How long a tick waits for open batches before it is skipped. One second by default. */
        public Builder tickWaitLimit(Duration limit) {
            tickWaitLimit = limit;
            return this;
        }

        /** Takes what no caller can be told, such as a listener's failure. By default, the platform's logger does. */
        public Builder warnings(Consumer<String> receiver) {
            warnings = receiver;
            return this;
        }

        /**
         * Makes the blackboard and loads its permanent values.
         *
         * @throws dev.tiller.blackboard.input.InputException if the state file is damaged or of a later format
         */
        public Blackboard build() {
            Blackboard board = new Blackboard(this);
            board.store.saver.load();
            board.store.layers.applyCyphalVariables();
            return board;
        }
    }

    private static final class LoggedWarnings implements Consumer<String> {
        @Override
        public void accept(String message) {
            System.getLogger("dev.tiller.blackboard").log(System.Logger.Level.WARNING, message);
        }
    }
}
