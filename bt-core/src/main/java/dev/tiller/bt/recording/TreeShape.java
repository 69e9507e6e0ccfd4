package dev.tiller.bt.recording;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Declaration;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.Registration;
import dev.tiller.bt.Node;
import dev.tiller.bt.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A tree's structure and what is declared about its keys, copied so that the recorder's thread never looks at the tree.
 *
 * @param owners for each client id, the one node that uses it; {@link #NO_NODE} where several do
 */
record TreeShape(
        List<Part> nodes,
        Map<Integer, Integer> owners,
        Map<String, Class<?>> types,
        Map<String, Declaration> declared) {
    static final int NO_NODE = -1;

    /** One node; its id is its index. */
    record Part(
            int parent,
            String name,
            String type,
            String kind,
            String file,
            int line,
            Map<String, String> attributes,
            Map<String, Access> keys) {}

    static TreeShape of(Tree tree) {
        TreeShape shape = new TreeShape(new ArrayList<>(), new HashMap<>(), new HashMap<>(), new HashMap<>());
        tree.nodes().forEach(shape::add);
        for (KeyInfo key : tree.blackboard().keys()) {
            Class<?> type = key.declaredType();
            if (type != null) {
                shape.types.put(key.path(), type);
            }
        }
        for (Declaration declaration : tree.blackboard().declarations()) {
            shape.declared.putIfAbsent(declaration.key().path(), declaration);
        }
        return shape;
    }

    private void add(Node node) {
        Map<String, Access> keys = new LinkedHashMap<>();
        for (Client client : node.clients()) {
            owners.merge(client.id(), node.id(), (first, second) -> NO_NODE);
            for (Registration key : client.registrations()) {
                keys.merge(key.path(), key.access(), (first, second) -> first == Access.READ ? second : first);
            }
        }
        Node parent = node.parent();
        nodes.add(new Part(
                parent == null ? NO_NODE : parent.id(),
                node.name(),
                node.type(),
                node.kind().name(),
                node.file(),
                node.line(),
                new LinkedHashMap<>(node.attributes()),
                keys));
    }
}
