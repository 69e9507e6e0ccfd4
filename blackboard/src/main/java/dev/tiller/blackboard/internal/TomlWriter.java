package dev.tiller.blackboard.internal;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Plain data as TOML on one line. */
public final class TomlWriter {
    private TomlWriter() {}

    /** A literal of any kind. */
    public static String value(Object data) {
        if (data instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(member -> key(member.getKey().toString()) + " = " + value(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (data instanceof List<?> list) {
            return list.stream().map(TomlWriter::value).collect(Collectors.joining(", ", "[", "]"));
        } else if (data instanceof Double real && !Double.isFinite(real)) {
            return real.isNaN() ? "nan" : real > 0 ? "inf" : "-inf";
        }
        return data instanceof String text ? quoted(text) : data.toString();
    }

    /** A key, in quotes only if it needs them. */
    public static String key(String name) {
        return name.matches("[\\w-]+") ? name : quoted(name);
    }

    /** Text in quotes, with only the escapes that TOML and JSON share. */
    public static String quoted(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        text.codePoints().forEach(c -> {
            if (c == '"' || c == '\\') {
                out.append('\\').append((char) c);
            } else if (c == '\n') {
                out.append("\\n");
            } else if (Character.isISOControl(c) || c == 0xFEFF || Character.getType(c) == Character.SURROGATE) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.append('"').toString();
    }
}
