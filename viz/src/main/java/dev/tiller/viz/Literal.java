package dev.tiller.viz;

import java.util.ArrayList;
import java.util.List;

/** Keeps users' text as text in a terminal, a Graphviz label and a page. */
final class Literal {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int REPLACEMENT = 0xFFFD;

    private Literal() {}

    /** Shows control characters by their Unicode pictures, since they would steer a terminal or break XML. */
    static String visible(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (c < ' ') {
                c += CONTROL_PICTURES;
            } else if (Character.isISOControl(c)
                    || Character.getType(c) == Character.SURROGATE
                    || c == 0xFFFE
                    || c == 0xFFFF) {
                c = REPLACEMENT;
            }
            out.appendCodePoint(c);
        }
        return out.toString();
    }

    static String html(String text) {
        return visible(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /**
     * For an HTML-like label. Graphviz still expands {@code \G} and {@code \N} there, and graphviz-java pastes whatever
     * follows the word {@code fontname} into a script.
     */
    static String label(String text) {
        return html(text).replace("\\", "\\\\").replace("fontname", "font&#110;ame");
    }

    /** Breaks text at spaces into lines of about {@code width} characters. Only a word of twice that is cut. */
    static List<String> wrapped(String text, int width) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        while (rest.length() > width) {
            int before = rest.lastIndexOf(' ', width);
            int after = (rest + " ").indexOf(' ', width);
            int cut = before > 0 ? before : Math.min(after, 2 * width);
            if (cut < rest.length() && Character.isLowSurrogate(rest.charAt(cut))) {
                cut--;
            }
            lines.add(rest.substring(0, cut));
            rest = rest.substring(cut).stripLeading();
        }
        if (!rest.isEmpty()) {
            lines.add(rest);
        }
        return lines;
    }

    static String shortened(String text, int length) {
        if (text.codePointCount(0, text.length()) <= length) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
    }
}
