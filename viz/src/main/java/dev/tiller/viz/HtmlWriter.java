package dev.tiller.viz;

import dev.tiller.viz.internal.Page;

/** A drawing on a page, beside an outline and a list of keys that pick things out in it. */
final class HtmlWriter {
    private final StringBuilder out = new StringBuilder(Page.ofPicture());

    private HtmlWriter() {}

    static String write(String name, Figure root, String svg) {
        HtmlWriter writer = new HtmlWriter();
        writer.out.append("<main><nav id=\"index\" data-name=\"" + Literal.html(name) + "\"><h2>Tree</h2>\n");
        writer.node(root);
        writer.keys(root);
        return writer.out
                .append("</nav><div id=\"drawing\">")
                .append(svg, svg.indexOf("<svg"), svg.length())
                .append("</div></main>\n")
                .append(Page.CLOSING)
                .toString();
    }

    private void node(Figure node) {
        String entry = entry("n" + node.id(), node.name());
        if (node.children().isEmpty()) {
            out.append("<div class=\"leaf\">").append(entry).append("</div>\n");
            return;
        }
        out.append("<details open><summary>").append(entry).append("</summary>\n");
        node.children().forEach(this::node);
        out.append("</details>\n");
    }

    private void keys(Figure root) {
        String namespace = "";
        for (Variable key : root.writers().keySet()) {
            if (namespace.isEmpty()) {
                out.append("<h2>Variables</h2>\n");
            }
            if (!key.namespace().equals(namespace)) {
                namespace = key.namespace();
                out.append("<h3>").append(Literal.html(namespace)).append("</h3>\n");
            }
            out.append("<div class=\"leaf\">")
                    .append(entry(key.handle(), key.name()))
                    .append("</div>\n");
        }
    }

    private static String entry(String handle, String text) {
        return "<button type=\"button\" class=\"link\" value=\"" + handle + "\">" + Literal.html(text) + "</button>";
    }
}
