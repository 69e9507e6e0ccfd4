package dev.tiller.bt.recording;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One parsed JSON object. A field that is missing or of the wrong kind gives an {@link IllegalArgumentException}. */
record Fields(Map<?, ?> all) {
    private static final JsonFactory JSON = new JsonFactoryBuilder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(LineReader.MAX_LINE_BYTES)
                    .maxNestingDepth(200)
                    .build())
            .build();

    /** Parses a line. Its {@code t} is kept as text, because a double cannot hold every nanosecond. */
    static Fields parse(byte[] utf8, int offset, int length) throws IOException {
        try (JsonParser json = JSON.createParser(utf8, offset, length)) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new IllegalArgumentException("it is not a JSON object");
            }
            Fields fields = new Fields(object(json, true));
            if (json.nextToken() != null) {
                throw new IllegalArgumentException("it holds several JSON objects, with no line feed between them");
            }
            return fields;
        }
    }

    static Fields of(Object data) {
        return new Fields(as(Map.class, data, "an object"));
    }

    static <T> T as(Class<T> type, Object data, String what) {
        if (!type.isInstance(data)) {
            throw new IllegalArgumentException(what + " is missing or of the wrong kind");
        }
        return type.cast(data);
    }

    static int integer(Object data) {
        return Math.toIntExact(as(Long.class, data, "a number"));
    }

    private static Map<String, Object> object(JsonParser json, boolean line) throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            json.nextToken();
            fields.put(name, line && name.equals("t") ? json.getText() : data(json));
        }
        return fields;
    }

    private static Object data(JsonParser json) throws IOException {
        return switch (json.currentToken()) {
            case START_OBJECT -> {
                Map<String, Object> fields = object(json, false);
                // JSON has no NaN or infinity, so those come as objects.
                yield "real".equals(fields.get("@type")) ? Double.valueOf(String.valueOf(fields.get("value"))) : fields;
            }
            case START_ARRAY -> {
                List<Object> items = new ArrayList<>();
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    items.add(data(json));
                }
                yield items;
            }
            case VALUE_NUMBER_INT -> Long.valueOf(json.getLongValue());
            case VALUE_NUMBER_FLOAT -> Double.valueOf(json.getDoubleValue());
            case VALUE_TRUE, VALUE_FALSE -> Boolean.valueOf(json.getBooleanValue());
            default -> json.getText();
        };
    }

    boolean has(String name) {
        return all.containsKey(name);
    }

    Object get(String name) {
        Object value = all.get(name);
        if (value == null) {
            throw new IllegalArgumentException("'" + name + "' is missing");
        }
        return value;
    }

    long number(String name) {
        return as(Long.class, get(name), name);
    }

    int id(String name) {
        return Math.toIntExact(number(name));
    }

    /** The text, or nothing if the field is absent. */
    String text(String name) {
        return has(name) ? as(String.class, get(name), name) : "";
    }

    /** The items, or none if the field is absent. */
    List<?> list(String name) {
        return has(name) ? as(List.class, get(name), name) : List.of();
    }

    /** The inner object, or an empty one if the field is absent. */
    Fields inner(String name) {
        return has(name) ? of(get(name)) : new Fields(Map.of());
    }

    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        all.forEach((name, text) -> texts.put(String.valueOf(name), as(String.class, text, "a text")));
        return texts;
    }
}
