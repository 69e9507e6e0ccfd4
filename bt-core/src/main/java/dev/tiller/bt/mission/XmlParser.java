package dev.tiller.bt.mission;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the XML that BehaviorTree.CPP reads. The JDK's parsers cannot do this job: real missions hold a bare {@code <}
 * or {@code &&} in their scripts, and {@code --} in their comments. There are no DTDs, so no entity can be defined.
 */
final class XmlParser {
    private static final String[] NO_ATTRIBUTES = {};

    private final String file;
    private final String text;
    private final Deque<Element> open = new ArrayDeque<>();
    private final Deque<StringBuilder> characters = new ArrayDeque<>();
    private final List<String> attributes = new ArrayList<>();
    private final Map<String, String> names = new HashMap<>();
    private @Nullable Element root;
    private int position;
    private int line = 1;
    private int countedTo;
    private int elementsLeft;

    XmlParser(String file, String text, int elementsLeft) {
        this.elementsLeft = elementsLeft;
        this.file = file;
        this.text = text;
    }

    /** How many more elements the mission's other files may have. */
    int elementsLeft() {
        return elementsLeft;
    }

    /** The top element. Throws {@link MissionException} at the first fault, past which the rest has no meaning. */
    Element parse() {
        for (readCharacters(); position < text.length(); readCharacters()) {
            if (text.startsWith("<!--", position)) {
                skipPast("-->", "comment");
            } else if (text.startsWith("<?", position)) {
                skipPast("?>", "declaration");
            } else if (text.startsWith("<![CDATA[", position) && !open.isEmpty()) {
                int start = position + "<![CDATA[".length();
                skipPast("]]>", "CDATA section");
                characters.element().append(text, start, position - "]]>".length());
            } else if (text.startsWith("<!", position)) {
                throw fault("a DOCTYPE or entity declaration is not allowed in a mission", "Remove it");
            } else if (text.startsWith("</", position)) {
                endTag();
            } else {
                startTag();
            }
        }
        if (!open.isEmpty()) {
            String tag = open.element().tag();
            throw faultAt(open.element().line(), "<" + tag + "> is never closed", "Add </" + tag + ">");
        }
        if (root == null) {
            throw fault("the file holds no XML element", "A mission starts with <root BTCPP_format=\"4\">");
        }
        return root;
    }

    private void readCharacters() {
        skipSpace();
        if (position == text.length() || peek() == '<') {
            return;
        }
        if (open.isEmpty()) {
            throw fault(
                    root == null ? "this is not XML" : "there is text after the top element",
                    "A mission starts with <root BTCPP_format=\"4\"> and ends with </root>");
        }
        int next = text.indexOf('<', position);
        int end = next < 0 ? text.length() : next;
        characters.element().append(XmlText.unescape(text.substring(position, end)));
        position = end;
    }

    private void startTag() {
        int startLine = currentLine();
        position++;
        String tag = name("a tag's name must follow <");
        Element element = new Element(file, startLine, tag, readAttributes(tag));
        if (--elementsLeft < 0) {
            throw new MissionException(Limits.tooManyNodes(element));
        }
        if (!open.isEmpty()) {
            open.element().add(element);
        } else if (root == null) {
            root = element;
        } else {
            throw faultAt(startLine, "<" + tag + "> stands outside the top element", "Move it inside <root>");
        }
        if (peek() == '/') {
            position++;
        } else if (open.size() > Limits.XML_DEPTH) {
            throw new MissionException(Limits.tooDeep(element));
        } else {
            open.push(element);
            characters.push(new StringBuilder(0));
        }
        expect('>', tag);
    }

    private String[] readAttributes(String tag) {
        attributes.clear();
        for (skipSpace(); peek() != '>' && peek() != '/'; skipSpace()) {
            if (position == text.length() || peek() == '<') {
                expect('>', tag);
            }
            String name = name("an attribute's name is expected");
            if (attributes.size() / 2 == Limits.ATTRIBUTES) {
                throw fault("<" + tag + "> has more than " + Limits.ATTRIBUTES + " attributes", "Split the node");
            }
            for (int i = 0; i < attributes.size(); i += 2) {
                if (attributes.get(i).equals(name)) {
                    throw fault("<" + tag + "> has the attribute " + name + " twice", "Remove one");
                }
            }
            attributes.add(name);
            attributes.add(value(name, tag));
        }
        return attributes.toArray(NO_ATTRIBUTES);
    }

    private String value(String name, String tag) {
        skipSpace();
        boolean hasEquals = peek() == '=';
        if (hasEquals) {
            position++;
            skipSpace();
        }
        char quote = peek();
        int end = hasEquals && (quote == '"' || quote == '\'') ? text.indexOf(quote, position + 1) : -1;
        if (end < 0) {
            throw fault(
                    "the attribute " + name + " of <" + tag + "> has no value in quotes",
                    "Write " + name + "=\"value\" with plain quotes, and check that the ones before it are closed");
        }
        String raw = text.substring(position + 1, end);
        position = end + 1;
        return XmlText.unescape(raw);
    }

    private void endTag() {
        position += 2;
        String tag = name("a tag's name must follow </");
        Element element = open.poll();
        if (element == null) {
            throw fault("</" + tag + "> closes nothing", "Remove it");
        }
        if (!element.tag().equals(tag)) {
            throw fault(
                    "</" + tag + "> comes while <" + element.tag() + "> of line " + element.line() + " is open",
                    "Close that first, with </" + element.tag() + "> or />");
        }
        element.setText(characters.pop().toString().strip());
        skipSpace();
        expect('>', tag);
    }

    private String name(String complaint) {
        int start = position;
        while (XmlText.isNameCharacter(peek())) {
            position++;
        }
        if (position == start) {
            throw fault(complaint, "Check the quotes and angle brackets here");
        }
        if (position - start > Limits.NAME_LENGTH) {
            throw fault("a name is longer than " + Limits.NAME_LENGTH + " characters", "Shorten it");
        }
        String name = text.substring(start, position);
        String shared = names.putIfAbsent(name, name);
        return shared == null ? name : shared;
    }

    private void expect(char wanted, String tag) {
        if (peek() != wanted) {
            throw fault("the tag " + tag + " does not end", "Add " + wanted);
        }
        position++;
    }

    private void skipPast(String closer, String what) {
        int end = text.indexOf(closer, position + 2);
        if (end < 0) {
            throw fault("the " + what + " is never closed", "Add " + closer);
        }
        position = end + closer.length();
    }

    /** No-break spaces count too: they come along when XML is pasted from a web page. */
    private void skipSpace() {
        for (char c = peek(); c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\u00a0'; c = peek()) {
            position++;
        }
    }

    private char peek() {
        return position < text.length() ? text.charAt(position) : '\0';
    }

    private int currentLine() {
        for (; countedTo < position; countedTo++) {
            if (text.charAt(countedTo) == '\n') {
                line++;
            }
        }
        return line;
    }

    private MissionException fault(String cause, String mend) {
        return faultAt(currentLine(), cause, mend);
    }

    private MissionException faultAt(int faultLine, String cause, String mend) {
        return new MissionException(Finding.error("xml-syntax", file, faultLine, "", cause, mend));
    }
}
