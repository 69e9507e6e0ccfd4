package dev.tiller.blackboard.config;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.Origin;
import dev.tiller.blackboard.Values;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.Names;
import dev.tiller.blackboard.internal.Records;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One reading of a settings record, which gathers its faults as it goes. */
final class SettingsReader {
    private final Blackboard board;
    private final String plugin;
    private final boolean refuseUnknown;
    private final List<String> faults = new ArrayList<>();
    private final List<String> refused = new ArrayList<>();

    SettingsReader(Blackboard board, String plugin, boolean refuseUnknown) {
        this.board = board;
        this.plugin = plugin;
        this.refuseUnknown = refuseUnknown;
    }

    <T> T read(String group, Class<T> type) {
        T record = record(group, type);
        if (record == null) {
            throw InputException.of(faults);
        }
        return record;
    }

    private <T> @Nullable T record(String group, Class<T> type) {
        int faultsBefore = faults.size();
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Field field : Field.of(group, type)) {
            Object value = field.isGroup() ? subgroup(field) : value(field);
            arguments.add(field.optional ? Optional.ofNullable(value) : value);
        }
        if (refuseUnknown) {
            // First, because a misspelt name is the likely cause of a missing one.
            faults.addAll(faultsBefore, unknownNames(group));
        }
        faults.addAll(faultsBefore, groupsInAnotherCase(group));
        if (faults.size() > faultsBefore) {
            return null;
        }
        try {
            return Records.create(type, arguments);
        } catch (IllegalArgumentException e) {
            faults.add("settings of '" + group + "': " + e.getMessage());
            return null;
        }
    }

    private @Nullable Object subgroup(Field field) {
        boolean absent = board.keysOfGroups(field.subgroup()::equals).stream().allMatch(key -> key.value() == null);
        return field.optional && absent ? null : record(field.subgroup(), field.key.type());
    }

    private @Nullable Object value(Field field) {
        String path = field.key.path();
        Object byDefault = field.defaultValue();
        try {
            // The default goes first, so that a matrix from the environment finds its shape.
            if (byDefault != null && board.peek(path).isEmpty()) {
                Object typed = Values.convert(byDefault, field.key.type());
                board.configure(path, typed, new Origin(Origin.Kind.DEFAULT, plugin));
            }
            board.declare(plugin, field.key, Access.READ, field.unit(), field.description());
        } catch (InputException e) {
            faults.add(String.valueOf(e.getMessage()));
            refused.add(path);
            return null;
        }
        KeyInfo key = board.key(path).orElseThrow();
        if (key.value() == null) {
            if (!field.optional) {
                faults.add("%s is not set, and '%s' needs it. Add %s under [%s] in a configuration file. %s"
                        .formatted(
                                path,
                                plugin,
                                field.place.key(),
                                field.place.group().replace('/', '.'),
                                field.description())
                        .strip());
            }
            return null;
        }
        Object value = Values.convert(key.value(), field.key.type());
        String objection = field.objection(value);
        if (objection != null) {
            faults.add((key.origin() == null ? "" : key.origin().place() + ": ") + path + ": " + objection);
        }
        return value;
    }

    private List<String> unknownNames(String group) {
        List<KeyInfo> keys = board.keysOfGroups(group::equals);
        List<String> known =
                keys.stream().filter(this::isKnown).map(SettingsReader::name).toList();
        List<String> unknown = new ArrayList<>();
        for (KeyInfo key : keys) {
            Origin origin = key.origin();
            if (origin != null && isStray(key)) {
                String mend = Names.suggestion(name(key), known);
                unknown.add(origin.place() + ": '" + name(key) + "' is not a setting of '" + group + "'."
                        + (mend.isEmpty() ? " It has: " + String.join(", ", known) + "." : mend));
            }
        }
        return unknown;
    }

    /** Otherwise {@code [Sensors.IMU]} would make new keys, and the defaults would be used without a word. */
    private List<String> groupsInAnotherCase(String group) {
        return board.keysOfGroups(other -> other.equalsIgnoreCase(group) && !other.equals(group)).stream()
                .filter(this::isStray)
                .map(key -> "%s: %s is in no known group, because letter case matters. Did you mean '%s'?"
                        .formatted(Objects.requireNonNull(key.origin()).place(), key.path(), group))
                .toList();
    }

    /** A saved value is never stray: one that a later version no longer reads must not keep a vehicle from starting. */
    private boolean isStray(KeyInfo key) {
        return !isKnown(key) && key.origin() != null && key.origin().kind() != Origin.Kind.PERMANENT;
    }

    private boolean isKnown(KeyInfo key) {
        return refused.contains(key.path())
                || !key.readers().isEmpty()
                || !key.writers().isEmpty();
    }

    private static String name(KeyInfo key) {
        return KeyPath.parse(key.path()).key();
    }
}
