package dev.tiller.viz;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** A picture in Graphviz's language: the root at the left, children in order from the top, keys at the right. */
final class DotWriter {
    private final StringBuilder out = new StringBuilder();
    private final Set<Shape> shapes = EnumSet.noneOf(Shape.class);
    private final Set<Link.Use> uses = EnumSet.noneOf(Link.Use.class);

    private DotWriter() {}

    static String write(Figure root, String font) {
        DotWriter writer = new DotWriter();
        writer.graph(root, font);
        return writer.out.toString();
    }

    private void graph(Figure root, String font) {
        out.append("digraph mission {\n");
        line("graph [rankdir=LR, nodesep=0.14, ranksep=0.5, pad=0.25, bgcolor=white, fontname=" + font + "]");
        line("node [fontname=" + font + ", fontsize=12, color=\"#5b6675\", fontcolor=\"#17202b\", height=0.3,"
                + " margin=\"0.1,0.05\"]");
        line("edge [fontname=" + font + ", fontsize=9, color=\"#7b8694\", arrowsize=0.6]");
        node(root);
        List<KeyTable> tables = KeyTable.beside(root);
        for (int i = 0; i < tables.size(); i++) {
            keys(tables.get(i), "keys" + i);
        }
        line("graph [labelloc=t, labeljust=l, fontsize=10, label=<" + DotLabels.legend(shapes, uses) + ">]");
        out.append("}\n");
    }

    private void node(Figure node) {
        shapes.add(node.shape());
        line("n" + node.id() + " [id=n" + node.id() + ", " + node.shape().outline + ", " + paint(node)
                + (node.children().size() > 1 ? ", ordering=out" : "") + ", label=<" + DotLabels.node(node) + ">]");
        for (Figure child : node.children()) {
            node(child);
            String weight = child.caption().status().equals("RUNNING") ? ", penwidth=2.5" : ", penwidth=1.3";
            line("n" + node.id() + ":e -> n" + child.id() + ":w [arrowhead=none" + weight + "]");
        }
    }

    private static String paint(Figure node) {
        return switch (node.caption().status()) {
            case "RUNNING" -> "fillcolor=\"#cfe3ff\", color=\"#1d5fbf\", penwidth=2.5";
            case "SUCCESS" -> "fillcolor=\"#d3f2dc\", color=\"#17743a\"";
            case "FAILURE" -> "fillcolor=\"#fcdcd8\", color=\"#b3261e\"";
            default -> "fillcolor=\"" + node.shape().fill + "\"";
        };
    }

    private void keys(KeyTable table, String name) {
        line(name + " [id=" + name + ", shape=none, margin=0, fontsize=10, label=<" + DotLabels.keys(table) + ">]");
        for (Figure user : table.users()) {
            for (Link link : user.links()) {
                uses.add(link.use());
                String port = link.key().handle();
                line("n" + user.id() + ":e -> " + name + ":" + port + ":w [id=n" + user.id() + "_" + port + "_" + name
                        + ", " + link.use().edge + "]");
            }
        }
    }

    private void line(String statement) {
        out.append("  ").append(statement).append(";\n");
    }
}
