package dev.tiller.bt.mission;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes indented XML, escaping every value. */
final class XmlBuilder {
    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();
    private boolean inTag;

    private XmlBuilder() {}

    /** Starts a whole file, and leaves its root element open. */
    static XmlBuilder file() {
        XmlBuilder xml = new XmlBuilder();
        xml.out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        return xml.open("root").attribute("BTCPP_format", "4");
    }

    /** Starts a piece to {@link #insert} in another. */
    static XmlBuilder fragment() {
        return new XmlBuilder();
    }

    XmlBuilder insert(String fragment) {
        out.append(inTag ? ">\n" : "").append(fragment.indent(2 * open.size()));
        inTag = false;
        return this;
    }

    XmlBuilder open(String tag) {
        out.append(inTag ? ">\n" : "")
                .append("  ".repeat(open.size()))
                .append('<')
                .append(tag);
        open.push(tag);
        inTag = true;
        return this;
    }

    XmlBuilder attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(XmlText.escape(value)).append('"');
        return this;
    }

    XmlBuilder close() {
        String tag = open.pop();
        out.append(inTag ? "/>\n" : "  ".repeat(open.size()) + "</" + tag + ">\n");
        inTag = false;
        return this;
    }

    /** Closes an element that has no children, with text inside it. */
    XmlBuilder closeWith(String text) {
        out.append('>')
                .append(XmlText.escape(text))
                .append("</")
                .append(open.pop())
                .append(">\n");
        inTag = false;
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
