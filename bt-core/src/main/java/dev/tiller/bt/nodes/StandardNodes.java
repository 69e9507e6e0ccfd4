package dev.tiller.bt.nodes;

import dev.tiller.bt.NodeLibrary;
import dev.tiller.bt.NodeType;
import java.util.ArrayList;
import java.util.List;

/** Puts the standard controls, decorators and leaves into every {@link dev.tiller.bt.Palette}. */
public final class StandardNodes implements NodeLibrary {
    /** For the service loader. */
    public StandardNodes() {}

    @Override
    public List<NodeType> types() {
        List<NodeType> types = new ArrayList<>();
        for (StandardType standard : StandardType.values()) {
            types.add(standard.type);
        }
        return types;
    }
}
