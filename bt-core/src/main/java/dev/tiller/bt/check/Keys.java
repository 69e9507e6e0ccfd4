package dev.tiller.bt.check;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Declaration;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.bt.Node;
import dev.tiller.bt.Tree;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The keys of one check, starting from what is known of the world outside the tree. */
final class Keys {
    private final Map<String, KeyFacts> byPath = new LinkedHashMap<>();
    private final Map<Client, Integer> nodesUsing = new HashMap<>();

    Keys(Tree tree, List<String> inputs, List<String> outputs) {
        for (Node node : tree.nodes()) {
            node.clients().forEach(client -> nodesUsing.merge(client, 1, Integer::sum));
        }
        inputs.forEach(path -> at(path).writtenOutside = true);
        outputs.forEach(path -> at(path).readOutside = true);
        for (Declaration declaration : tree.blackboard().declarations()) {
            KeyFacts key = at(declaration.key().path());
            key.readOutside |= declaration.access() == Access.READ;
            key.writtenOutside |= declaration.access() != Access.READ;
        }
        for (KeyInfo info : tree.blackboard().keys()) {
            KeyFacts key = at(info.path());
            key.declaredType = info.declaredType();
            key.readOutside |= !info.readers().stream().allMatch(this::belongsToOneNode);
            key.writtenOutside |= info.value() != null
                    || info.computed()
                    || !info.writers().stream().allMatch(this::belongsToOneNode);
        }
    }

    /** A client that several nodes share says nothing of which of them uses a key, so it counts as outside. */
    boolean belongsToOneNode(Client client) {
        return nodesUsing.getOrDefault(client, 0) == 1;
    }

    /** The key at a path; for {@code /pose.x}, that is {@code /pose}. */
    KeyFacts at(String path) {
        int dot = path.indexOf('.');
        return byPath.computeIfAbsent(dot < 0 ? path : path.substring(0, dot), key -> new KeyFacts(key, byPath.size()));
    }

    Collection<KeyFacts> all() {
        return byPath.values();
    }
}
