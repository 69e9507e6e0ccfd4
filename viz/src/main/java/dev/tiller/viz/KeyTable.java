package dev.tiller.viz;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The keys that one branch uses, by namespace, drawn beside that branch.
 *
 * <p>With each key drawn once, a real mission's edges cross the whole page and none can be followed. So, like the nets
 * of a circuit diagram, a key is drawn again beside each branch that uses it. A small tree is one branch.
 *
 * @param users the nodes whose edges end here
 */
record KeyTable(List<Figure> users) {
    private static final int MOST_EDGES_OF_A_SMALL_TREE = 16;
    private static final int MOST_EDGES = 7;

    static List<KeyTable> beside(Figure root) {
        List<KeyTable> tables = new ArrayList<>();
        divide(root, MOST_EDGES_OF_A_SMALL_TREE, tables);
        return tables;
    }

    /** Namespaces and their keys in the order of first use, which keeps edges from crossing. */
    Map<String, Set<Variable>> namespaces() {
        Map<String, Set<Variable>> namespaces = new LinkedHashMap<>();
        for (Figure user : users) {
            for (Link link : user.links()) {
                namespaces
                        .computeIfAbsent(link.key().namespace(), namespace -> new LinkedHashSet<>())
                        .add(link.key());
            }
        }
        return namespaces;
    }

    /** The other names by which these nodes know a key. */
    String aliases(Variable key) {
        Set<String> aliases = new LinkedHashSet<>();
        for (Figure user : users) {
            for (Link link : user.links()) {
                if (link.key().equals(key) && !link.alias().isEmpty()) {
                    aliases.add(link.alias());
                }
            }
        }
        return String.join(", ", aliases);
    }

    private static void divide(Figure branch, int mostEdges, List<KeyTable> tables) {
        List<Figure> users = new ArrayList<>();
        int edges = 0;
        for (Figure node : branch.flattened()) {
            if (!node.links().isEmpty()) {
                users.add(node);
                edges += node.links().size();
            }
        }
        if (users.isEmpty()) {
            return;
        }
        if (edges <= mostEdges) {
            tables.add(new KeyTable(users));
            return;
        }
        if (!branch.links().isEmpty()) {
            tables.add(new KeyTable(List.of(branch)));
        }
        for (Figure child : branch.children()) {
            divide(child, MOST_EDGES, tables);
        }
    }
}
