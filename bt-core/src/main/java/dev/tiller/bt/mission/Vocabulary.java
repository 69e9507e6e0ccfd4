package dev.tiller.bt.mission;

import dev.tiller.bt.Kind;
import dev.tiller.bt.NodeType;
import dev.tiller.bt.Palette;
import dev.tiller.bt.script.Scripting;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The words that a mission may use.
 *
 * @param declared node models from palette files, by ID
 */
record Vocabulary(Palette palette, Map<String, NodeModel> declared, Scripting scripting) {
    boolean hasType(String id) {
        return palette.find(id).isPresent() || standInFor(id).isPresent();
    }

    /** The model to stand in for a type: one that was declared, and that no real type matches. */
    Optional<NodeModel> standInFor(String id) {
        return Optional.ofNullable(declared.get(id))
                .filter(model -> model.kind() != Kind.SUBTREE)
                .filter(model -> !palette.find(id).map(model::isMetBy).orElse(false));
    }

    List<String> typeIds() {
        List<String> ids =
                new ArrayList<>(palette.types().stream().map(NodeType::id).toList());
        ids.addAll(declared.keySet());
        return ids;
    }
}
