package dev.tiller.bt;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A name under which mission files can ask for a node. Its kind and ports are learned from the node itself. */
public final class NodeType {
    private final String id;
    private final String description;
    private final Supplier<? extends Node> factory;
    private volatile @Nullable Node prototype;

    private NodeType(String id, String description, Supplier<? extends Node> factory) {
        this.id = id;
        this.description = description;
        this.factory = factory;
    }

    /**
     * Registers a node, usually as {@code NodeType.of("Approach", "Drives to the goal.", Approach::new)}.
     *
     * @param factory gives a new node each time and starts nothing: some nodes are made only to look at their ports
     */
    public static NodeType of(String id, String description, Supplier<? extends Node> factory) {
        return new NodeType(id, description, factory);
    }

    /** The element name in mission files. */
    public String id() {
        return id;
    }

    /** One sentence for the palette. */
    public String description() {
        return description;
    }

    /** The kind of the nodes that it makes. */
    public Kind kind() {
        return prototype().kind();
    }

    /** The ports of the nodes that it makes, in the order declared. */
    public List<Port> ports() {
        return prototype().ports();
    }

    /** Makes a node. A wrong number of children is reported, with all other faults, when the tree is built. */
    public Node create(List<? extends Node> children) {
        Node node = factory.get();
        node.type = id;
        node.adopt(children);
        return node;
    }

    Node prototype() {
        Node node = prototype;
        if (node == null) {
            node = factory.get();
            prototype = node;
        }
        return node;
    }

    @Override
    public String toString() {
        return id;
    }
}
