package dev.tiller.viz;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One node as a picture shows it, with everything below it.
 *
 * @param hidden how many nodes were folded into this one
 */
record Figure(int id, Shape shape, Caption caption, List<Link> links, List<Figure> children, int hidden) {
    /**
     * The words on a node.
     *
     * @param status empty for an idle node, and in a picture without state
     */
    record Caption(String name, String type, List<Setting> settings, String status, String reason) {}

    /**
     * An attribute as written.
     *
     * @param namesKey whether an edge says the same, where edges are drawn
     */
    record Setting(String name, String text, boolean namesKey) {}

    String name() {
        return caption.name();
    }

    /** The type and the attributes, less what the name and the edges already say. */
    List<String> details() {
        List<String> details = new ArrayList<>();
        if (!caption.type().equals(name())) {
            details.add(caption.type());
        }
        for (Setting setting : caption.settings()) {
            if (!(setting.namesKey() && !links.isEmpty()) && !setting.text().equals(name())) {
                details.add(setting.name() + ": " + setting.text().strip().replaceAll("\\s*\\n\\s*", " "));
            }
        }
        return details;
    }

    /** Folds away what lies more than {@code levels} below, or inside more than {@code subtrees} nested subtrees. */
    Figure trimmed(int levels, int subtrees, boolean withLinks) {
        int subtreesLeft = shape == Shape.SUBTREE ? subtrees - 1 : subtrees;
        if (levels == 0 || subtreesLeft < 0) {
            List<Figure> all = flattened();
            return new Figure(
                    id, shape, caption, withLinks ? inheritedLinks(all) : List.of(), List.of(), all.size() - 1);
        }
        List<Figure> kept = new ArrayList<>();
        for (Figure child : children) {
            kept.add(child.trimmed(levels - 1, subtreesLeft, withLinks));
        }
        return new Figure(id, shape, caption, withLinks ? links : List.of(), kept, 0);
    }

    /** This node and all below it, each parent before its children. */
    List<Figure> flattened() {
        List<Figure> all = new ArrayList<>();
        addTo(all);
        return all;
    }

    /** Each key that this branch uses, by namespace and name, with the nodes that write it. */
    Map<Variable, List<Figure>> writers() {
        Map<Variable, List<Figure>> writers =
                new TreeMap<>(Comparator.comparing(Variable::namespace).thenComparing(Variable::name));
        for (Figure node : flattened()) {
            for (Link link : node.links) {
                List<Figure> nodes = writers.computeIfAbsent(link.key(), key -> new ArrayList<>());
                if (link.use() != Link.Use.READ) {
                    nodes.add(node);
                }
            }
        }
        return writers;
    }

    /** A folded node stands for all that it hides, so it takes over their keys. */
    private List<Link> inheritedLinks(List<Figure> all) {
        Map<Variable, Link> inherited = new LinkedHashMap<>();
        for (Figure node : all) {
            for (Link link : node.links) {
                inherited.merge(
                        link.key(), node.id == id ? link : new Link(link.key(), link.use(), ""), Link::stronger);
            }
        }
        return List.copyOf(inherited.values());
    }

    private void addTo(List<Figure> all) {
        all.add(this);
        for (Figure child : children) {
            child.addTo(all);
        }
    }
}
