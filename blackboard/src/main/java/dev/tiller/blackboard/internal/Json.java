package dev.tiller.blackboard.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import dev.tiller.blackboard.input.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Plain data as JSON. A real that JSON cannot spell is {@code {"@type":"real","value":"NaN"}}. */
public final class Json {
    private Json() {}

    /** Held apart so that writing loads no parser. */
    private static final class Parsers {
        static final JsonFactory FACTORY = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(TomlScanner.MAX_DEPTH)
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build();
    }

    /** One line, without spaces. */
    public static String write(Object data) {
        StringBuilder json = new StringBuilder();
        write(data, json);
        return json.toString();
    }

    private static void write(Object data, StringBuilder json) {
        String separator = "";
        if (data instanceof Map<?, ?> table) {
            json.append('{');
            for (Map.Entry<?, ?> member : table.entrySet()) {
                json.append(separator)
                        .append(TomlWriter.quoted(member.getKey().toString()))
                        .append(':');
                write(member.getValue(), json);
                separator = ",";
            }
            json.append('}');
        } else if (data instanceof List<?> list) {
            json.append('[');
            for (Object item : list) {
                write(item, json.append(separator));
                separator = ",";
            }
            json.append(']');
        } else if (data instanceof Double real && !Double.isFinite(real)) {
            json.append("{\"@type\":\"real\",\"value\":\"").append(real).append("\"}");
        } else {
            json.append(data instanceof String text ? TomlWriter.quoted(text) : data);
        }
    }

    /** Reads one value. */
    public static Object parse(String json) {
        try (JsonParser parser = Parsers.FACTORY.createParser(json)) {
            parser.nextToken();
            Object data = value(parser);
            requireEnd(parser);
            return data;
        } catch (IOException e) {
            throw new InputException("not a JSON value: " + cause(e), e);
        }
    }

    /** Reads an object as settings; objects within it are tables. */
    public static List<Entry> entries(String json, String file) {
        List<Entry> entries = new ArrayList<>();
        try (JsonParser parser = Parsers.FACTORY.createParser(json)) {
            try {
                if (parser.nextToken() != JsonToken.START_OBJECT) {
                    throw new IOException("settings must be one object, in braces");
                }
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    List<String> name = List.of(parser.currentName());
                    int line = parser.currentTokenLocation().getLineNr();
                    parser.nextToken();
                    String typed = parser.getText();
                    Entry.add(entries, name, value(parser), typed, line);
                }
                requireEnd(parser);
            } catch (InputException e) {
                throw InputException.at(file, parser.currentLocation().getLineNr(), String.valueOf(e.getMessage()));
            } catch (IOException e) {
                throw InputException.at(file, parser.currentLocation().getLineNr(), cause(e) + ". Mend the JSON.");
            }
        } catch (IOException e) {
            throw new InputException(file + ": " + cause(e), e);
        }
        return entries;
    }

    private static Object value(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> table = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                if (table.put(name, value(parser)) != null) {
                    throw new IOException("'" + name + "' is given twice");
                }
            }
            return "real".equals(table.get("@type")) ? nonFinite(String.valueOf(table.get("value"))) : table;
        } else if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(parser));
            }
            return items;
        } else if (token == JsonToken.VALUE_NUMBER_INT) {
            return parser.getLongValue();
        } else if (token == JsonToken.VALUE_NUMBER_FLOAT && Double.isFinite(parser.getDoubleValue())) {
            return parser.getDoubleValue();
        } else if (token == JsonToken.VALUE_STRING) {
            return parser.getText();
        } else if (token != null && token.isBoolean()) {
            return parser.getBooleanValue();
        }
        throw new IOException(token == null ? "it is empty" : parser.getText() + " cannot be stored");
    }

    private static Double nonFinite(String name) throws IOException {
        if (!List.of("NaN", "Infinity", "-Infinity").contains(name)) {
            throw new IOException("'" + name + "' is not a real");
        }
        return Double.valueOf(name);
    }

    private static void requireEnd(JsonParser parser) throws IOException {
        if (parser.nextToken() != null) {
            throw new IOException("there is more after the end");
        }
    }

    private static String cause(IOException e) {
        String message = e instanceof JsonProcessingException json ? json.getOriginalMessage() : e.getMessage();
        return String.valueOf(message)
                .replaceAll(
                        "(?s) \\((start marker|for \\w+ starting) at .*|: enable `.*| \\(not recognized as one .*", "");
    }
}
