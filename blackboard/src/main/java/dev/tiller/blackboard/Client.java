package dev.tiller.blackboard;

import dev.tiller.blackboard.input.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A named user of the blackboard, which may touch only the keys that it registered. Asking for a handle registers the
 * key and fixes its type; a misfit throws {@link WiringException} there and then. A name that does not start with
 * {@code /} is relative to the client's namespace, and for reading it may select an attribute:
 * {@code battery.percentage}.
 */
public final class Client {
    final Links links;
    private final Store store;
    private final int id;
    private final String name;
    private final String namespace;

    Client(Store store, int id, String name, String namespace, boolean plugin) {
        this.store = store;
        this.id = id;
        this.name = name;
        this.namespace = namespace.startsWith("/") ? namespace : "/" + namespace;
        this.links = new Links(store, this, plugin);
    }

    /** Unique on its blackboard, and counted from 0 in order of creation, so the same in every run. */
    public int id() {
        return id;
    }

    /** What displays and the activity stream call this client. Several may share a name. */
    public String name() {
        return name;
    }

    /** The absolute prefix of relative names. */
    public String namespace() {
        return namespace;
    }

    /** The blackboard that made this client. */
    public Blackboard blackboard() {
        return store.board;
    }

    /** Registers to read a typed key. */
    public <T> ReadHandle<T> reader(Key<T> key) {
        return new ReadHandle<>(reading(key.path(), key.type()), attributes(key.path()), key.type());
    }

    /** Registers to write, and read, a typed key. */
    public <T> WriteHandle<T> writer(Key<T> key) {
        return new WriteHandle<>(writing(key.path(), key.type()), key.type());
    }

    /** Registers to read a real, unboxed. */
    public DoubleReader doubleReader(String key) {
        return new DoubleReader(reading(key, Double.class), attributes(key));
    }

    /** Registers to read a real, unboxed. */
    public DoubleReader doubleReader(Key<Double> key) {
        return doubleReader(key.path());
    }

    /** Registers to write a real, unboxed. */
    public DoubleWriter doubleWriter(String key) {
        return new DoubleWriter(writing(key, Double.class));
    }

    /** Registers to write a real, unboxed. */
    public DoubleWriter doubleWriter(Key<Double> key) {
        return doubleWriter(key.path());
    }

    /** Registers to read an integer, unboxed. */
    public LongReader longReader(String key) {
        return new LongReader(reading(key, Long.class), attributes(key));
    }

    /** Registers to read an integer, unboxed. */
    public LongReader longReader(Key<Long> key) {
        return longReader(key.path());
    }

    /** Registers to write an integer, unboxed. */
    public LongWriter longWriter(String key) {
        return new LongWriter(writing(key, Long.class));
    }

    /** Registers to write an integer, unboxed. */
    public LongWriter longWriter(Key<Long> key) {
        return longWriter(key.path());
    }

    /** Registers to read a boolean, unboxed. */
    public BooleanReader booleanReader(String key) {
        return new BooleanReader(reading(key, Boolean.class), attributes(key));
    }

    /** Registers to read a boolean, unboxed. */
    public BooleanReader booleanReader(Key<Boolean> key) {
        return booleanReader(key.path());
    }

    /** Registers to write a boolean, unboxed. */
    public BooleanWriter booleanWriter(String key) {
        return new BooleanWriter(writing(key, Boolean.class));
    }

    /** Registers to write a boolean, unboxed. */
    public BooleanWriter booleanWriter(Key<Boolean> key) {
        return booleanWriter(key.path());
    }

    /** Registers to read a key of whatever type. */
    public UntypedHandle untypedReader(String key) {
        return new UntypedHandle(reading(key, null), attributes(key));
    }

    /** Registers to write a key without fixing its type. */
    public UntypedHandle untypedWriter(String key) {
        return new UntypedHandle(writing(key, null), List.of());
    }

    /** Registers a key without a type, for use by name or through a handle taken later. It sets no value. */
    public void register(String key, Access access) {
        links.register(key, access, null, null, null);
    }

    /** Registers a key whose value is kept at another path. The client goes on using its own name for it. */
    public void register(String key, Access access, String remapTo) {
        links.register(key, access, null, remapTo, null);
    }

    /** Takes exclusive write on behalf of a team, such as a tree: only clients that pass the test may also write. */
    public void registerExclusive(String key, Predicate<Client> alsoAllowed) {
        links.register(key, Access.EXCLUSIVE_WRITE, null, null, alsoAllowed);
    }

    /**
     * Makes a key's value whatever the supplier gives when it is read, once in a tick at most. Nobody else may write
     * it. The supplier runs on the reader's thread while the group is held, so it must be quick. What it throws goes to
     * the reader; an inspection shows the key without a value.
     */
    public <T> void compute(Key<T> key, Supplier<? extends T> supplier) {
        Slot slot = links.register(key.path(), Access.EXCLUSIVE_WRITE, key.type(), null, null).slot;
        store.with(new KeyPath(slot.group.name, slot.key), name, held -> held.computeWith(this, supplier));
    }

    /** Marks a registered key as one that {@link #verifyRequired} checks. */
    public void require(String key) {
        registered(key).required = true;
    }

    /** Throws a {@link MissingValueException} that lists every required key without a value. */
    public void verifyRequired() {
        List<String> absent = new ArrayList<>();
        for (Link link : links.all()) {
            if (link.required && !new UntypedHandle(link, List.of()).exists()) {
                absent.add(link.slot.path);
            }
        }
        if (!absent.isEmpty()) {
            throw new MissingValueException("'" + name + "' requires a value for " + String.join(", ", absent)
                    + ". Write or configure it first.");
        }
    }

    /** Whether the key is registered with any access. */
    public boolean isRegistered(String key) {
        return links.find(key) != null;
    }

    /** Whether the key is registered with just this access. */
    public boolean isRegistered(String key, Access access) {
        Link link = links.find(key);
        return link != null && link.has(access);
    }

    /** The absolute form of a registered key's name, before any remapping. */
    public String absoluteName(String key) {
        return registered(key).name;
    }

    /** What this client holds, in order of registration. A key that it both reads and writes is listed for each. */
    public List<Registration> registrations() {
        List<Registration> all = new ArrayList<>();
        for (Link link : links.all()) {
            link.describe(all);
        }
        return all;
    }

    /** Reads by name, or throws {@link MissingValueException}. A handle is quicker. */
    public Object get(String key) {
        return byName(key, false).get();
    }

    /** Reads by name, converting where nothing is lost. */
    public <T> T get(String key, Class<T> type) {
        return byName(key, false).read(Key.of(key, type).type());
    }

    /** Whether a key that this client may read has a value, and the attribute if one is selected. */
    public boolean exists(String key) {
        return byName(key, false).exists();
    }

    /** Writes by name. A handle is quicker. */
    public void set(String key, Object value) {
        byName(key, true).write(value, true);
    }

    /** Writes only if the key has no value, and says whether it did. */
    public boolean setIfAbsent(String key, Object value) {
        return byName(key, true).write(value, false);
    }

    /** Removes the live value, and leaves a saved one; false if there was none. It takes write access. */
    public boolean unset(String key) {
        return byName(key, true).unset();
    }

    /** Gives up a key. With {@code clear}, its live value goes too if nobody else is registered for it. */
    public void unregister(String key, boolean clear) {
        links.unregister(registered(key), clear);
    }

    /** Gives up every key, as {@link #unregister(String, boolean)} does. */
    public void unregisterAllKeys(boolean clear) {
        for (Link link : links.all()) {
            links.unregister(link, clear);
        }
    }

    /** Gives up every key and leaves the blackboard for good. */
    public void unregister(boolean clear) {
        links.close();
        unregisterAllKeys(clear);
    }

    @Override
    public String toString() {
        return name;
    }

    private Link reading(String key, @Nullable Class<?> type) {
        String whole = withoutAttributes(key);
        return links.register(whole, Access.READ, whole.length() == key.length() ? type : null, null, null);
    }

    private Link writing(String key, @Nullable Class<?> type) {
        return links.register(key, Access.WRITE, type, null, null);
    }

    private Link registered(String key) {
        Link link = links.find(key);
        if (link == null) {
            throw new WiringException("'" + name + "' has not registered " + links.resolve(key) + ".");
        }
        return link;
    }

    private UntypedHandle byName(String key, boolean writing) {
        String whole = writing ? key : withoutAttributes(key);
        Link link = links.find(whole);
        if (link == null) {
            throw denied(links.resolve(whole).toString(), writing);
        }
        return new UntypedHandle(link, attributes(key));
    }

    AccessDeniedException denied(String absolute, boolean writing) {
        if (store.gate.watched) {
            store.with(KeyPath.parse(absolute), name, slot -> slot.note(ActivityType.ACCESS_DENIED, this));
        }
        List<String> known = links.all().stream().map(link -> link.name).toList();
        return new AccessDeniedException("'%s' has no %s access to %s. Register the key first.%s"
                .formatted(
                        name,
                        writing ? "write" : "read",
                        absolute,
                        known.contains(absolute) ? "" : Names.suggestion(absolute, known)));
    }

    private static String withoutAttributes(String key) {
        int dot = key.indexOf('.');
        // A dot before a slash selects nothing. Leaving it in gets the error that says how to escape it.
        return dot < 0 || key.indexOf('/', dot) >= 0 ? key : key.substring(0, dot);
    }

    private static List<String> attributes(String key) {
        int dot = key.indexOf('.');
        return dot < 0 ? List.of() : List.of(key.substring(dot + 1).split("\\.", -1));
    }
}
