package dev.tiller.blackboard;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** One plugin's hold on one group. */
final class Batch implements KeyValueStore {
    private final Client plugin;
    private final Group group;
    private final Store store;
    private final boolean forListener;
    private final List<Saver.Change> toSave = new ArrayList<>();
    private @Nullable Thread thread;
    private boolean locked;
    private long tickEntry;
    private boolean permanent;

    private Batch(Client plugin, Group group, boolean forListener) {
        this.plugin = plugin;
        this.group = group;
        this.store = group.store;
        this.forListener = forListener;
    }

    static Batch start(Client plugin, Group group) {
        Batch batch = new Batch(plugin, group, false);
        batch.batchRestart();
        return batch;
    }

    /** A view for reading while somebody else's batch or tick still holds the group. */
    static Batch forListener(Client plugin, Group group) {
        Batch view = new Batch(plugin, group, true);
        view.thread = Thread.currentThread();
        return view;
    }

    void expire() {
        thread = null;
    }

    @Override
    public void batchRestart() {
        if (thread != null || forListener) {
            throw misuse("restarted a batch that is open or belongs to a listener");
        }
        boolean took = group.hold(plugin.name());
        Batch open = group.openBatch;
        if (open != null && open.isLive()) {
            group.release(took);
            throw misuse("started a batch while '" + open.plugin.name() + "' has one open on the same thread");
        }
        locked = took;
        tickEntry = store.gate.entries;
        thread = Thread.currentThread();
        group.openBatch = this;
    }

    @Override
    public void batchEnd() {
        requireWritable();
        CompletableFuture<Boolean> saved = null;
        boolean took = locked;
        thread = null;
        permanent = false;
        group.openBatch = null;
        try {
            if (!toSave.isEmpty()) {
                // Queued while the group is still held, so that the disk sees batches in their order.
                saved = store.saver.submit(List.copyOf(toSave));
                toSave.clear();
            }
        } finally {
            group.release(took);
        }
        if (saved != null) {
            store.saver.await(saved);
        }
    }

    @Override
    public void close() {
        if (thread != null && !forListener) {
            batchEnd();
        }
    }

    @Override
    public String group() {
        return group.name;
    }

    @Override
    public List<String> keys() {
        requireLive();
        return group.slots.values().stream()
                .filter(Batch::hasValue)
                .map(slot -> slot.key)
                .toList();
    }

    @Override
    public boolean contains(String key) {
        requireLive();
        return hasValue(group.slots.get(key));
    }

    private static boolean hasValue(@Nullable Slot slot) {
        return slot != null && (slot.kind != null || slot.isComputed());
    }

    @Override
    public Optional<Object> get(String key) {
        return Optional.ofNullable(read(key)).map(Batch::wrapped);
    }

    @Override
    public <T> Optional<T> get(String key, Class<T> type) {
        Class<T> boxed = Key.of(key, type).type();
        Object value = read(key);
        Object converted = value == null ? null : Conversions.onReading(wrapped(value), boxed);
        return converted == null ? Optional.empty() : Optional.of(Values.presented(converted, boxed));
    }

    private @Nullable Object read(String key) {
        requireLive();
        Slot slot = store.gate.watched ? group.slot(key) : group.slots.get(key);
        if (slot == null) {
            return null;
        }
        slot.refresh();
        slot.noteRead(plugin, false);
        return slot.value();
    }

    private static Object wrapped(Object stored) {
        return ValueType.of(stored) == ValueType.MESSAGE ? Values.presented(stored, Message.class) : stored;
    }

    @Override
    public Optional<ValueType> type(String key) {
        requireLive();
        Slot slot = group.slots.get(key);
        if (slot == null) {
            return Optional.empty();
        }
        slot.refresh();
        return Optional.ofNullable(slot.kind);
    }

    @Override
    public Map<String, Object> items() {
        Map<String, Object> items = new LinkedHashMap<>();
        for (String key : keys()) {
            items.put(key, get(key).orElseThrow());
        }
        return items;
    }

    @Override
    public void set(String key, Object value) {
        requireWritable();
        Object stored = Values.stored(Objects.requireNonNull(value, "value"));
        Slot slot = group.slot(key);
        if (ValueType.of(stored) == ValueType.MESSAGE && !(stored instanceof Message)) {
            throw new TypeMismatchException(slot.path + ": " + value.getClass().getName()
                    + " is none of the registry's seven types. Wrap it in a Message.");
        }
        slot.users.requireNotExclusive(plugin);
        put(slot, slot.admit(stored));
    }

    private void put(Slot slot, Object admitted) {
        slot.put(plugin, admitted, null, store.gate.now());
        if (permanent) {
            toSave.add(new Saver.Change(slot, admitted));
        }
    }

    @Override
    public boolean remove(String key) {
        requireWritable();
        Slot slot = group.slots.get(key);
        if (slot == null) {
            return false;
        }
        slot.users.requireNotExclusive(plugin);
        boolean wasTagged = toSave.removeIf(change -> change.slot().equals(slot));
        if (slot.everSaved) {
            toSave.add(new Saver.Change(slot, null));
        }
        return (slot.kind != null && slot.unset(plugin)) || (slot.saved && !wasTagged);
    }

    @Override
    public void clear() {
        requireWritable();
        List<Slot> filled = group.slots.values().stream()
                .filter(slot -> slot.kind != null || slot.everSaved)
                .toList();
        filled.forEach(slot -> slot.users.requireNotExclusive(plugin));
        toSave.clear();
        filled.forEach(slot -> remove(slot.key));
    }

    @Override
    public byte[] getRaw() {
        return RawForm.section(group.name, items(), store.codecs).getBytes(UTF_8);
    }

    @Override
    public Optional<byte[]> getRaw(String key) {
        return get(key).map(value -> RawForm.value(value, store.codecs).getBytes(UTF_8));
    }

    @Override
    public void setRaw(byte[] ini) {
        requireWritable();
        Map<Slot, Object> admitted = new LinkedHashMap<>();
        RawForm.parseSection(ini, group.name, store.codecs).forEach((key, value) -> {
            Slot slot = group.slot(key);
            slot.users.requireNotExclusive(plugin);
            admitted.put(slot, slot.admit(value));
        });
        admitted.forEach(this::put);
    }

    @Override
    public void setRaw(String key, byte[] value) {
        requireWritable();
        set(key, wrapped(RawForm.parseValue(value, group.slot(key), store.codecs)));
    }

    @Override
    public boolean setPermanent(boolean tag) {
        requireWritable();
        permanent = tag && store.saver.hasDirectory();
        return permanent;
    }

    @Override
    public void requestNotify(KeyListener listener) {
        listeners().add(plugin, null, listener);
    }

    @Override
    public void requestNotify(String key, KeyListener listener) {
        listeners().add(plugin, key, listener);
    }

    @Override
    public boolean removeNotify(KeyListener listener) {
        return listeners().remove(null, listener);
    }

    @Override
    public boolean removeNotify(String key, KeyListener listener) {
        return listeners().remove(key, listener);
    }

    private Listeners listeners() {
        requireLive();
        return group.listeners();
    }

    private boolean isLive() {
        // A batch that was opened inside a tick holds nothing once that tick is over.
        return thread == Thread.currentThread()
                && (locked || forListener || (store.gate.inTick() && tickEntry == store.gate.entries));
    }

    private void requireLive() {
        if (!isLive()) {
            throw misuse("used the store outside its batch, or from another thread. Call batchRestart() first");
        }
    }

    private void requireWritable() {
        requireLive();
        if (forListener) {
            throw misuse("tried to change or end the batch that its listener was shown. A listener only reads");
        }
    }

    private IllegalStateException misuse(String what) {
        return new IllegalStateException("Group '" + group.name + "': '" + plugin.name() + "' " + what + ".");
    }
}
