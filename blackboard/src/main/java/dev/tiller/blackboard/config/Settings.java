package dev.tiller.blackboard.config;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.internal.Records;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A group as a record, so that a plugin states its settings once, with {@link Setting}. Components may be numbers,
 * booleans, text, enums, lists of text, real arrays, {@code Optional}s of those, and records, which are subgroups.
 * Reading reports all faults in one {@link InputException}, each at the place where the value was given.
 */
public final class Settings {
    private Settings() {}

    /** Declares the record's keys, fills in defaults, reads it, and refuses configured names that nobody declared. */
    public static <T extends Record> T read(Blackboard board, String plugin, String group, Class<T> type) {
        return new SettingsReader(board, plugin, true).read(group, type);
    }

    /** Reads a record that shares its group with others. Read the last of them with {@code read}, to catch slips. */
    public static <T extends Record> T readPart(Blackboard board, String plugin, String group, Class<T> type) {
        return new SettingsReader(board, plugin, false).read(group, type);
    }

    /**
     * Reads a record through a plugin's registry. With one that a {@link Blackboard} made, this is the same as reading
     * from that blackboard; any other is read through a copy of the group, and is not changed.
     */
    public static <T extends Record> T read(Registry registry, String group, Class<T> type) {
        return reader(registry, group, true).read(group, type);
    }

    /** Reads, through a plugin's registry, a record that shares its group with others. */
    public static <T extends Record> T readPart(Registry registry, String group, Class<T> type) {
        return reader(registry, group, false).read(group, type);
    }

    private static SettingsReader reader(Registry registry, String group, boolean refuseUnknown) {
        Optional<Client> owner = registry.owner();
        if (owner.isPresent()) {
            return new SettingsReader(owner.get().blackboard(), owner.get().name(), refuseUnknown);
        }
        Blackboard copy = new Blackboard();
        for (String name : registry.groups()) {
            if (name.equals(group) || name.startsWith(group + "/")) {
                try (KeyValueStore from = registry.batchStart(name);
                        KeyValueStore to = copy.registry("registry").batchStart(name)) {
                    from.items().forEach(to::set);
                }
            }
        }
        return new SettingsReader(copy, "registry", refuseUnknown);
    }

    /** Writes a record into a group, one batch for it and one for each subgroup. An empty optional removes its key. */
    public static void write(Registry registry, String group, Record settings) {
        List<Runnable> subgroups = new ArrayList<>();
        try (KeyValueStore store = registry.batchStart(group)) {
            for (Field field : Field.of(group, settings.getClass())) {
                Object component = Records.get(settings, field.component);
                Object value = component instanceof Optional<?> optional ? optional.orElse(null) : component;
                if (value == null) {
                    store.remove(field.place.key());
                } else if (field.isGroup()) {
                    subgroups.add(() -> write(registry, field.subgroup(), (Record) value));
                } else {
                    store.set(field.place.key(), value instanceof Enum<?> constant ? constant.name() : value);
                }
            }
        }
        subgroups.forEach(Runnable::run);
    }
}
