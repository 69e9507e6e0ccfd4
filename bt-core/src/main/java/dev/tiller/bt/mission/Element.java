package dev.tiller.bt.mission;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An XML element and where it stands. Kept small, since a mission may have a quarter of a million. */
final class Element {
    private final String file;
    private final int line;
    private final String tag;
    // Names at even places, each followed by its value.
    private final String[] attributes;
    private List<Element> children = List.of();
    private String text = "";

    Element(String file, int line, String tag, String[] attributes) {
        this.file = file;
        this.line = line;
        this.tag = tag;
        this.attributes = attributes;
    }

    String file() {
        return file;
    }

    int line() {
        return line;
    }

    String tag() {
        return tag;
    }

    int attributeCount() {
        return attributes.length / 2;
    }

    String attributeName(int index) {
        return attributes[2 * index];
    }

    String attributeValue(int index) {
        return attributes[2 * index + 1];
    }

    @Nullable
    String attribute(String name) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(name)) {
                return attributes[i + 1];
            }
        }
        return null;
    }

    /** An attribute that names something, without stray spaces; empty if it is absent. */
    String word(String name) {
        String value = attribute(name);
        return value == null ? "" : value.strip();
    }

    /** What to call it in a message: its name, or else its ID, or else its tag. */
    String label() {
        String label = word("name").isEmpty() ? word("ID") : word("name");
        return label.isEmpty() ? tag : label.substring(0, Math.min(label.length(), Limits.NAME_LENGTH));
    }

    List<Element> children() {
        return children;
    }

    /** The characters directly inside, without the space around them. */
    String text() {
        return text;
    }

    void add(Element child) {
        if (children.isEmpty()) {
            children = new ArrayList<>(2);
        }
        children.add(child);
    }

    void setText(String characters) {
        text = characters;
    }
}
