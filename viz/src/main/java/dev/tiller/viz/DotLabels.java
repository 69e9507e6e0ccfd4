package dev.tiller.viz;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The HTML-like labels of a drawing. Users' text enters them only through {@link Literal#label}. */
final class DotLabels {
    private static final int NAME_WIDTH = 16;
    private static final int DETAIL_WIDTH = 38;
    private static final int LONGEST_TEXT = 400;
    private static final int LONGEST_VALUE = 40;
    private static final String SMALL = "<font point-size=\"9\" color=\"#4d5867\">";

    private DotLabels() {}

    static String node(Figure node) {
        List<String> lines = new ArrayList<>();
        boolean leaf = node.children().isEmpty();
        add(lines, node.name(), leaf ? NAME_WIDTH + 8 : NAME_WIDTH, "<b>", "</b>");
        List<String> details = node.details();
        for (String line : packed(details, leaf ? DETAIL_WIDTH : NAME_WIDTH + 6)) {
            add(lines, line, leaf ? DETAIL_WIDTH : NAME_WIDTH + 6, SMALL, "</font>");
        }
        if (node.hidden() > 0) {
            add(lines, "+" + node.hidden() + " hidden", DETAIL_WIDTH, SMALL + "<i>", "</i></font>");
        }
        String state = node.caption().reason().isEmpty()
                ? node.caption().status()
                : node.caption().status() + ": " + node.caption().reason();
        add(lines, state, DETAIL_WIDTH, "<font point-size=\"9\"><i>", "</i></font>");
        return lines.isEmpty() ? " " : String.join("<br/>", lines);
    }

    static String keys(KeyTable table) {
        StringBuilder out = new StringBuilder("<table border=\"1\" color=\"#a9bdb0\" bgcolor=\"#f6fbf7\""
                + " cellborder=\"0\" cellspacing=\"0\" cellpadding=\"1\">");
        table.namespaces().forEach((namespace, keys) -> {
            out.append("<tr><td align=\"left\" bgcolor=\"#dcebe1\"><font point-size=\"9\" color=\"#24503a\"><b>")
                    .append(cell(namespace, LONGEST_TEXT))
                    .append("</b></font></td></tr>");
            for (Variable key : keys) {
                out.append("<tr><td align=\"left\" port=\"" + key.handle() + "\">  ")
                        .append(row(key, table.aliases(key)))
                        .append("</td></tr>");
            }
        });
        return out.append("</table>").toString();
    }

    private static String row(Variable key, String aliases) {
        String row = cell(key.name(), LONGEST_TEXT);
        if (!key.value().isEmpty()) {
            row += " = " + cell(key.value(), LONGEST_VALUE);
        } else if (!key.type().isEmpty()) {
            row += SMALL + " : " + cell(key.type(), LONGEST_VALUE) + "</font>";
        }
        return aliases.isEmpty() ? row + " " : row + SMALL + "<i>  as " + cell(aliases, LONGEST_TEXT) + " </i></font>";
    }

    /** Explains the fills and the edges that this drawing uses. */
    static String legend(Set<Shape> shapes, Set<Link.Use> uses) {
        StringBuilder out =
                new StringBuilder("<table border=\"0\" cellborder=\"0\" cellspacing=\"5\" cellpadding=\"3\"><tr>");
        for (Shape shape : shapes) {
            out.append("<td border=\"1\" color=\"#a3acb8\" bgcolor=\"" + shape.fill + "\">" + shape.word + "</td>");
        }
        for (Link.Use use : uses) {
            out.append("<td><font color=\"" + use.colour + "\">" + use.legend + " " + use.word + "</font></td>");
        }
        return out.append("</tr></table>").toString();
    }

    private static String cell(String text, int longest) {
        return Literal.label(Literal.shortened(text, longest));
    }

    /** Puts short details side by side, since height is what a tree drawn sideways is short of. */
    private static List<String> packed(List<String> details, int width) {
        List<String> lines = new ArrayList<>();
        for (String detail : details) {
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + detail.length() + 3 <= width) {
                lines.set(last, lines.get(last) + " \u00b7 " + detail);
            } else {
                lines.add(detail);
            }
        }
        return lines;
    }

    private static void add(List<String> lines, String text, int width, String open, String close) {
        for (String line : Literal.wrapped(Literal.shortened(text, LONGEST_TEXT), width)) {
            lines.add(open + Literal.label(line) + close);
        }
    }
}
