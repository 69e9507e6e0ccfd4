package dev.tiller.bt.recording;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.ActivityType;
import dev.tiller.blackboard.Declaration;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers keys, clients and patterns, and writes each one's line before its first use. */
final class Definitions {
    /** A key's number, and the value that a reader of the lines so far would take it to hold. */
    static final class Known {
        final int id;

        @Nullable
        Object value;

        Known(int id) {
            this.id = id;
        }
    }

    private record Actor(int id, int node) {}

    // Past either limit the numbers are used again, which bounds the memory of writer and reader alike.
    private static final int MAX_PATTERNS = 4096;
    private static final int MAX_PATTERN_NUMBERS = 1 << 20;
    private static final ActivityType[] TYPES = ActivityType.values();

    private final LineWriter out;
    private final Map<String, Known> keys = new HashMap<>();
    private final Map<Integer, Actor> clients = new HashMap<>();
    private final Map<Step.Pattern, Integer> patterns = new HashMap<>();
    private TreeShape shape = new TreeShape(List.of(), Map.of(), Map.of(), Map.of());
    private int clientCount;
    private int patternNumbers;

    Definitions(LineWriter out) {
        this.out = out;
    }

    /** Adds an activity to a step, and the value it stored if that is new. */
    void note(Event event, Step step) throws IOException {
        Actor client = client(event);
        Known key = key(event.text);
        int node = client.node == TreeShape.NO_NODE || event.node == TreeShape.NO_NODE ? event.node : client.node;
        step.addActivity(client.id, key.id, event.activity.ordinal(), node);
        if (Event.isWrite(event.activity)) {
            Object value = event.value();
            step.addValue(event.text, value, !value.equals(key.value));
            key.value = value;
        } else if (event.activity == ActivityType.UNSET) {
            key.value = null;
        }
    }

    Known key(String path) throws IOException {
        Known key = keys.get(path);
        if (key == null) {
            key = new Known(keys.size());
            keys.put(path, key);
            out.begin("key");
            out.json.writeNumberField("id", key.id);
            out.json.writeStringField("path", path);
            Class<?> type = shape.types().get(path);
            out.optional("value_type", type == null ? "" : DeclaredTypes.name(type));
            Declaration declared = shape.declared().get(path);
            if (declared != null) {
                out.optional("unit", declared.unit());
                out.optional("about", declared.description());
            }
            out.end();
        }
        return key;
    }

    private Actor client(Event event) throws IOException {
        Actor client = clients.get(event.clientId);
        if (client == null) {
            client = new Actor(clientCount++, shape.owners().getOrDefault(event.clientId, TreeShape.NO_NODE));
            clients.put(event.clientId, client);
            out.begin("client");
            out.json.writeNumberField("id", client.id);
            out.json.writeStringField("name", event.clientName);
            if (client.node != TreeShape.NO_NODE) {
                out.json.writeNumberField("node", client.node);
            }
            out.end();
        }
        return client;
    }

    @Nullable
    Integer findPattern(Step.Pattern pattern) {
        return patterns.get(pattern);
    }

    int pattern(Step.Pattern pattern) throws IOException {
        Integer known = patterns.get(pattern);
        if (known != null) {
            return known;
        }
        if (patterns.size() == MAX_PATTERNS || patternNumbers > MAX_PATTERN_NUMBERS) {
            patterns.clear();
            patternNumbers = 0;
        }
        int id = patterns.size();
        patterns.put(pattern.copy(), id);
        patternNumbers += pattern.activitySize + pattern.resultsSize;
        writePattern(id, pattern);
        return id;
    }

    private void writePattern(int id, Step.Pattern pattern) throws IOException {
        JsonGenerator json = out.json;
        out.begin("pattern");
        json.writeNumberField("id", id);
        json.writeArrayFieldStart("activity");
        for (int at = 0; at < pattern.activitySize; at += Step.Pattern.ACTIVITY_WIDTH) {
            json.writeStartArray();
            json.writeNumber(pattern.activity[at]);
            json.writeNumber(pattern.activity[at + 1]);
            json.writeString(TYPES[pattern.activity[at + 2]].name());
            if (pattern.activity[at + 3] != TreeShape.NO_NODE) {
                json.writeNumber(pattern.activity[at + 3]);
            }
            json.writeEndArray();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("results");
        for (int at = 0; at < pattern.resultsSize; at += 2) {
            json.writeStartArray();
            json.writeNumber(pattern.results[at]);
            json.writeString(Step.RESULTS.get(pattern.results[at + 1]));
            json.writeEndArray();
        }
        json.writeEndArray();
        out.end();
    }

    void tree(TreeShape newShape) throws IOException {
        shape = newShape;
        clients.clear();
        patterns.clear();
        patternNumbers = 0;
        for (TreeShape.Part node : shape.nodes()) {
            for (String path : node.keys().keySet()) {
                key(path);
            }
        }
        out.begin("tree");
        out.json.writeArrayFieldStart("nodes");
        for (int id = 0; id < shape.nodes().size(); id++) {
            writeNode(id, shape.nodes().get(id));
        }
        out.json.writeEndArray();
        out.end();
    }

    private void writeNode(int id, TreeShape.Part node) throws IOException {
        JsonGenerator json = out.json;
        json.writeStartObject();
        json.writeNumberField("id", id);
        json.writeNumberField("parent", node.parent());
        json.writeStringField("name", node.name());
        json.writeStringField("type", node.type());
        json.writeStringField("kind", node.kind());
        json.writeStringField("file", node.file());
        json.writeNumberField("line", node.line());
        out.texts("attributes", node.attributes());
        json.writeArrayFieldStart("keys");
        for (Map.Entry<String, Access> use : node.keys().entrySet()) {
            json.writeStartObject();
            json.writeNumberField("key", key(use.getKey()).id);
            json.writeStringField("access", use.getValue().name());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }
}
