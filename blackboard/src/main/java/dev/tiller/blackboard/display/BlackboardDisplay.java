package dev.tiller.blackboard.display;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Activity;
import dev.tiller.blackboard.ActivityType;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.Registration;
import dev.tiller.blackboard.Values;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Values, users and activity as aligned text. Choose the keys with {@code Blackboard.keys}. Control characters in names
 * and values are shown as escapes, so each item keeps to its line and none can steer the terminal.
 */
public final class BlackboardDisplay {
    private static final int GREEN = 32;
    private static final int YELLOW = 33;
    private static final int CYAN = 36;
    private static final int RED = 31;

    private final TextStyle style;

    /** A display for one kind of destination. */
    public BlackboardDisplay(TextStyle style) {
        this.style = style;
    }

    /** Each key with its value, or a dash if it has none. */
    public String values(List<KeyInfo> keys) {
        return section("Blackboard Data", keys, key -> shown(key.value()));
    }

    /** Each key with its value and where that came from: a layer of configuration, or its writer. */
    public String origins(List<KeyInfo> keys) {
        return section("Blackboard Origins", keys, key -> {
            String writer =
                    key.stamp() == null ? "" : "  (written by " + key.stamp().writer() + ")";
            return shown(key.value()) + (key.origin() == null ? writer : "  (" + key.origin() + ")");
        });
    }

    /** Each key with who reads (r), writes (w) and exclusively writes (x) it. */
    public String metadata(List<KeyInfo> keys) {
        return section("Blackboard Metadata", keys, key -> {
            Map<Client, String> marks = new LinkedHashMap<>();
            key.readers().forEach(client -> marks.put(client, "r"));
            key.writers().forEach(c -> marks.merge(c, c.equals(key.exclusiveWriter()) ? "x" : "w", String::concat));
            List<String> users = new ArrayList<>();
            marks.forEach((client, mark) -> users.add(client.name() + " (" + mark + ")"));
            return users.isEmpty() ? "-" : String.join(", ", users);
        });
    }

    /** One client: its name and access, its remappings, and its keys' resolved paths with their values. */
    public String client(Client client) {
        Map<String, String> data = new LinkedHashMap<>();
        data.put("name", client.name());
        data.put("namespace", client.namespace());
        data.put("id", Integer.toString(client.id()));
        List<Registration> registrations = client.registrations();
        for (Access access : Access.values()) {
            data.put(
                    access.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                    registrations.stream()
                            .filter(registration -> registration.access() == access)
                            .map(Registration::name)
                            .sorted()
                            .collect(Collectors.joining(", ", "{", "}")));
        }
        Map<String, String> remappings = new TreeMap<>();
        Map<String, String> variables = new TreeMap<>();
        for (Registration registration : registrations) {
            if (!registration.name().equals(registration.path())) {
                remappings.put(registration.name(), registration.path());
            }
            variables.put(
                    registration.path(),
                    shown(client.blackboard().peek(registration.path()).orElse(null)));
        }
        return paint(GREEN, "Blackboard Client") + "\n  Client Data\n" + rows(data, ":")
                + (remappings.isEmpty() ? "" : "  Remappings\n" + rows(remappings, " " + right()))
                + "  Variables\n" + rows(variables, ":");
    }

    /** The activity stream in columns: time, tick, key, type, client, and the value with an arrow for its direction. */
    public String activity(List<Activity> items) {
        int pathWidth = items.stream()
                .mapToInt(item -> safe(item.path()).length())
                .max()
                .orElse(0);
        int nameWidth = items.stream()
                .mapToInt(item -> safe(item.clientName()).length())
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder(paint(GREEN, "Blackboard Activity Stream")).append('\n');
        for (Activity item : items) {
            text.append("    ").append(line(item, pathWidth, nameWidth)).append('\n');
        }
        return text.toString();
    }

    /** One item without a line end, in columns of a fixed width, for streams whose widest item is not known. */
    public String line(Activity item) {
        return line(item, 36, 20);
    }

    private String line(Activity item, int pathWidth, int nameWidth) {
        String current = shown(item.current());
        String outcome = switch (item.type()) {
            case READ -> (style.unicode() ? "\u2190 " : "<- ") + current;
            case INITIALISED -> right() + " " + current;
            case WRITE ->
                right() + " " + current + (item.previous() == null ? "" : " (was " + shown(item.previous()) + ")");
            case ACCESSED -> (style.unicode() ? "\u2194 " : "<-> ") + current;
            case ACCESS_DENIED -> cross() + " client has no such access";
            case NO_KEY -> cross() + " key has no value";
            case NO_OVERWRITE -> (style.unicode() ? "\u29B8 " : "# ") + current;
            case UNSET -> "";
        };
        boolean refused = item.type() == ActivityType.ACCESS_DENIED || item.type() == ActivityType.NO_KEY;
        return String.format(Locale.ROOT, "%10.3f s  tick %-6d ", item.nanos() / 1e9, item.tick())
                + paint(CYAN, padded(safe(item.path()), pathWidth)) + " : "
                + paint(refused ? RED : YELLOW, padded(item.type().name(), "ACCESS_DENIED".length())) + " | "
                + padded(safe(item.clientName()), nameWidth) + " |"
                + (outcome.isEmpty() ? "" : " " + safe(outcome));
    }

    private String section(String title, List<KeyInfo> keys, Function<KeyInfo, String> detail) {
        Map<String, String> rows = new LinkedHashMap<>();
        keys.forEach(key -> rows.put(key.path(), detail.apply(key)));
        return paint(GREEN, title) + "\n" + rows(rows, ":");
    }

    private String rows(Map<String, String> rows, String separator) {
        int width = rows.keySet().stream()
                .mapToInt(name -> safe(name).length())
                .max()
                .orElse(0);
        StringBuilder text = new StringBuilder();
        rows.forEach((name, value) -> text.append("    ")
                .append(paint(CYAN, padded(safe(name), width)))
                .append(separator)
                .append(' ')
                .append(paint(YELLOW, safe(value)))
                .append('\n'));
        return text.toString();
    }

    private String right() {
        return style.unicode() ? "\u2192" : "->";
    }

    private String cross() {
        return style.unicode() ? "\u2715" : "x";
    }

    private String paint(int colour, String text) {
        return style.colour() ? "\u001B[" + colour + "m" + text + "\u001B[0m" : text;
    }

    private static String shown(@Nullable Object value) {
        return value == null ? "-" : Values.text(value);
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    private static String safe(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                out.append(c == '\n' ? "\\n" : "\\x" + HexFormat.of().toHexDigits((byte) c));
            } else {
                out.append(c);
            }
        }
        return out.toString();
    }
}
