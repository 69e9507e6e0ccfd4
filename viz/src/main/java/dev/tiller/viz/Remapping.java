package dev.tiller.viz;

import dev.tiller.blackboard.Registration;
import dev.tiller.bt.Kind;
import dev.tiller.bt.Node;
import dev.tiller.bt.Port;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the other names that a key has on its way from a node to the blackboard. */
final class Remapping {
    private Remapping() {}

    /** The node's port, then the name inside its subtree, then its client's name: those that are not the key's own. */
    static String alias(Node node, Registration registration, Variable key) {
        Set<String> names = new LinkedHashSet<>();
        node.boundKeys().forEach((port, path) -> {
            if (path.equals(key.path())) {
                names.add(port);
            }
        });
        Node subtree = node.parent();
        while (subtree != null && subtree.kind() != Kind.SUBTREE) {
            subtree = subtree.parent();
        }
        if (subtree != null) {
            subtree.attributes().forEach((port, text) -> {
                if (Port.keyIn(port, text) != null
                        && mentions(node, port)
                        && node.scope().resolve(port).equals(key.path())) {
                    names.add(port);
                }
            });
        }
        names.add(registration.name().substring(registration.name().lastIndexOf('/') + 1));
        names.remove(key.name());
        return String.join(" = ", names);
    }

    private static boolean mentions(Node node, String name) {
        return node.attributes().values().stream()
                .anyMatch(text -> List.of(text.split("[^\\p{L}\\p{N}_/@]+", -1)).contains(name));
    }
}
