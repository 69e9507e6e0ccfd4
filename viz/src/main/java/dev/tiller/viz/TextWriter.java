package dev.tiller.viz;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A picture for the terminal. Its own marks are ASCII, so it survives any locale and any pipe. */
final class TextWriter {
    private final StringBuilder out = new StringBuilder();

    private TextWriter() {}

    static String write(Figure root) {
        TextWriter writer = new TextWriter();
        writer.node(root, "", "");
        writer.index(root.writers());
        return writer.out.toString();
    }

    private void node(Figure node, String lead, String indent) {
        StringBuilder line = new StringBuilder(node.shape().sign).append(' ').append(node.name());
        List<String> details = node.details();
        if (!details.isEmpty()) {
            line.append("  (").append(String.join(", ", details)).append(')');
        }
        if (node.hidden() > 0) {
            line.append("  +").append(node.hidden()).append(" hidden");
        }
        if (!node.caption().status().isEmpty()) {
            line.append("  [").append(node.caption().status()).append(']');
        }
        if (!node.caption().reason().isEmpty()) {
            line.append(' ').append(node.caption().reason());
        }
        line(lead + line);
        List<Figure> children = node.children();
        for (Link link : node.links()) {
            String alias = link.alias().isEmpty() ? "" : " as " + link.alias();
            line(indent + (children.isEmpty() ? "    " : " |  ") + link.use().arrow + " "
                    + link.key().path() + alias);
        }
        for (int i = 0; i < children.size(); i++) {
            boolean last = i == children.size() - 1;
            node(children.get(i), indent + (last ? " `- " : " |- "), indent + (last ? "    " : " |  "));
        }
    }

    /** Each key once, under its namespace, with the nodes that write it. */
    private void index(Map<Variable, List<Figure>> keys) {
        String namespace = "";
        for (Map.Entry<Variable, List<Figure>> entry : keys.entrySet()) {
            Variable key = entry.getKey();
            if (namespace.isEmpty()) {
                line("");
                line("Variables  (<- read, -> write, => exclusive write)");
            }
            if (!key.namespace().equals(namespace)) {
                namespace = key.namespace();
                line(namespace);
            }
            Set<String> writers = new LinkedHashSet<>();
            entry.getValue().forEach(node -> writers.add(node.name()));
            line("    " + key.name()
                    + (key.type().isEmpty() ? "" : ": " + key.type())
                    + (key.value().isEmpty() ? "" : " = " + key.value())
                    + (writers.isEmpty() ? "" : "  (written by " + String.join(", ", writers) + ")"));
        }
    }

    private void line(String text) {
        out.append(Literal.visible(text)).append('\n');
    }
}
