package dev.tiller.blackboard;

import java.util.HexFormat;

/**
 * A pntOS group and key, and their one spelling as a path: {@code /nav/status/mode} is key {@code mode} of group
 * {@code nav/status}. Characters that would be misread are written as {@code %} and two hex digits: a dot, an equals
 * sign, a percent sign, a control character, and a slash that separates nothing. An empty key is a lone {@code %}.
 *
 * @param group the group's real name, unescaped; may be empty
 * @param key the key's real name, unescaped
 */
public record KeyPath(String group, String key) {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** Splits a path that selects no attribute. A missing first slash is understood. */
    public static KeyPath parse(String path) {
        String absolute = absolute("/", path);
        if (absolute.indexOf('.') >= 0) {
            throw new WiringException("'" + path + "': a dot selects an attribute, which can only be read."
                    + " Separate groups with '/', or write a dot in a name as %2E.");
        }
        if (absolute.endsWith("/") || absolute.contains("//")) {
            throw new WiringException("'" + path + "' has an empty name in it."
                    + " Remove the stray '/', or write a slash in a name as %2F.");
        }
        int last = absolute.lastIndexOf('/');
        String key = absolute.substring(last + 1);
        return new KeyPath(
                last == 0 ? "" : unescape(absolute.substring(1, last)), key.equals("%") ? "" : unescape(key));
    }

    /** Places a relative name in a namespace. An absolute name stays as it is. */
    public static String absolute(String namespace, String name) {
        return name.startsWith("/") ? name : prefix(namespace) + name;
    }

    /** Shortens a path that lies in the namespace, and refuses one that lies elsewhere. */
    public static String relative(String namespace, String path) {
        if (!path.startsWith("/")) {
            return path;
        }
        String prefix = prefix(namespace);
        if (!path.startsWith(prefix)) {
            throw new WiringException("'" + path + "' is outside the namespace '" + prefix + "'.");
        }
        return path.substring(prefix.length());
    }

    private static String prefix(String namespace) {
        String rooted = namespace.startsWith("/") ? namespace : "/" + namespace;
        return rooted.endsWith("/") ? rooted : rooted + "/";
    }

    /** The absolute path, which {@link #parse} turns back into this group and key. */
    @Override
    public String toString() {
        StringBuilder path = new StringBuilder(group.length() + key.length() + 2).append('/');
        for (int i = 0; i < group.length(); i++) {
            char c = group.charAt(i);
            if (c == '/' && i < group.length() - 1 && path.charAt(path.length() - 1) != '/') {
                path.append(c);
            } else {
                escape(c, path);
            }
        }
        if (!group.isEmpty()) {
            path.append('/');
        }
        for (int i = 0; i < key.length(); i++) {
            escape(key.charAt(i), path);
        }
        return key.isEmpty() ? path.append('%').toString() : path.toString();
    }

    private static void escape(char c, StringBuilder out) {
        if (c < ' ' || c == 0x7F || c == '/' || c == '.' || c == '%' || c == '=') {
            out.append('%').append(HEX.toHexDigits((byte) c));
        } else {
            out.append(c);
        }
    }

    private static String unescape(String name) {
        if (name.indexOf('%') < 0) {
            return name;
        }
        StringBuilder out = new StringBuilder();
        int i = 0;
        while (i < name.length()) {
            boolean escaped = name.charAt(i) == '%'
                    && i + 2 < name.length()
                    && name.charAt(i + 1) >= '0'
                    && name.charAt(i + 1) <= '7'
                    && HexFormat.isHexDigit(name.charAt(i + 2));
            out.append(escaped ? (char) HexFormat.fromHexDigits(name, i + 1, i + 3) : name.charAt(i));
            i += escaped ? 3 : 1;
        }
        return out.toString();
    }
}
