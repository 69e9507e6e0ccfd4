package dev.tiller.blackboard.config;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.Origin;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.TextFiles;
import dev.tiller.blackboard.internal.Entry;
import dev.tiller.blackboard.internal.IniParser;
import dev.tiller.blackboard.internal.Json;
import dev.tiller.blackboard.internal.Literals;
import dev.tiller.blackboard.internal.TomlParser;
import dev.tiller.blackboard.internal.TomlWriter;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Settings gathered from files and arguments, on their way to a blackboard. The table or section {@code [sensors.imu]}
 * is the group {@code sensors/imu}, and a name outside any table that starts with {@code /} is a whole path. Whatever
 * cannot be read throws an {@link InputException} with file and line.
 */
public final class Configuration {
    private static final int MAX_FILE_BYTES = 1 << 20;
    private static final int MAX_GROUP_LENGTH = 500;

    private record Item(String path, Object data, Origin origin) {}

    private final List<Item> items = new ArrayList<>();

    /** Starts with no settings. */
    public Configuration() {}

    /** Adds a file: INI if it ends in .ini, .cfg or .conf, JSON in .json, otherwise TOML. A later file wins. */
    public Configuration file(Path file) {
        String name = file.toString();
        String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String text = TextFiles.read(file, MAX_FILE_BYTES);
        return switch (ending) {
            case "ini", "cfg", "conf" -> add(IniParser.parse(text, name), name, "");
            case "json" -> json(text, name, "");
            default -> toml(text, name);
        };
    }

    /** Adds TOML text as if it were a file called {@code name}. */
    public Configuration toml(String text, String name) {
        return add(TomlParser.parse(text, name), name, "");
    }

    /** Adds a JSON object as if it were a file called {@code name}. Its members go into the group, or the root. */
    public Configuration json(String text, String name, String group) {
        return add(Json.entries(text, name), name, group);
    }

    /** Adds {@code PATH=VALUE} as {@code --set} does. The value is a TOML literal, or else text. */
    public Configuration set(String assignment) {
        String place = "--set " + assignment;
        int equals = assignment.indexOf('=');
        if (equals <= 0) {
            throw new InputException(place + ": this sets nothing. Write PATH=VALUE, such as /nav/rate_hz=10.");
        }
        try {
            String path = KeyPath.parse(assignment.substring(0, equals).strip()).toString();
            String typed = assignment.substring(equals + 1).strip();
            Object data = Literals.parse(typed);
            items.add(
                    new Item(path, data, new Origin(Origin.Kind.COMMAND_LINE, place, Literals.spelling(data, typed))));
            return this;
        } catch (InputException e) {
            throw new InputException(place + ": " + e.getMessage(), e);
        }
    }

    private Configuration add(List<Entry> entries, String file, String group) {
        Map<String, Integer> lines = new HashMap<>();
        List<Item> added = new ArrayList<>();
        for (Entry entry : entries) {
            String place = file + ":" + entry.line();
            String path;
            try {
                path = path(entry, group);
            } catch (InputException e) {
                throw new InputException(place + ": " + e.getMessage(), e);
            }
            Integer earlier = lines.put(path, entry.line());
            if (earlier != null) {
                throw new InputException(place + ": " + path + " was already set on line " + earlier + ". Remove one.");
            }
            added.add(new Item(path, entry.data(), new Origin(Origin.Kind.FILE, place, entry.spelling())));
        }
        items.addAll(added);
        return this;
    }

    private static String path(Entry entry, String group) {
        List<String> tables = new ArrayList<>(entry.tables());
        if (!group.isEmpty()) {
            tables.add(0, group);
        }
        if (tables.stream().mapToInt(String::length).sum() > MAX_GROUP_LENGTH) {
            throw new InputException(
                    "this group's name has more than " + MAX_GROUP_LENGTH + " characters. Shorten it.");
        }
        if (tables.isEmpty() && entry.key().startsWith("/")) {
            return KeyPath.parse(entry.key()).toString();
        }
        // Some systems save an accent as a character of its own, which would name another key that looks the same.
        return Normalizer.normalize(new KeyPath(String.join("/", tables), entry.key()).toString(), Normalizer.Form.NFC);
    }

    /** The settings by path, the last given for each, for {@link Blackboard#setAll}. */
    public Map<String, Object> values(Codecs codecs) {
        Map<String, Object> values = new LinkedHashMap<>();
        items.forEach(item -> values.put(item.path(), value(item, codecs)));
        return values;
    }

    /** Configures the blackboard, and reports all values that do not fit their keys in one go. */
    public void applyTo(Blackboard board) {
        List<String> faults = new ArrayList<>();
        for (Item item : items) {
            try {
                board.configure(item.path(), value(item, board.codecs()), item.origin());
            } catch (InputException e) {
                faults.add(String.valueOf(e.getMessage()));
            }
        }
        if (!faults.isEmpty()) {
            throw InputException.of(faults);
        }
    }

    private static Object value(Item item, Codecs codecs) {
        try {
            return codecs.fromData(item.data());
        } catch (InputException e) {
            throw new InputException(item.origin().place() + ": " + item.path() + ": " + e.getMessage(), e);
        }
    }

    /** Every live value as TOML that {@link #file} reads back: one whole path a line, so any names are safe. */
    public static String export(Blackboard board) {
        StringBuilder toml = new StringBuilder();
        for (KeyInfo key : board.keys()) {
            if (key.value() != null) {
                toml.append(TomlWriter.quoted(key.path()))
                        .append(" = ")
                        .append(board.codecs().toLiteral(key.value()))
                        .append('\n');
            }
        }
        return toml.toString();
    }
}
