package dev.tiller.bt;

/** A node threw. The message gives its place in the tree; by the time a caller sees this, nothing is left running. */
public final class TickException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Node node;

    private TickException(Node node, Throwable cause) {
        super(Reasons.place(node) + ": " + (cause.getMessage() != null ? cause.getMessage() : cause), cause);
        this.node = node;
    }

    /** Blames a node, unless another of its tree is blamed already. */
    static TickException of(Node node, Throwable cause) {
        return cause instanceof TickException blamed && blamed.node.tree == node.tree
                ? blamed
                : new TickException(node, cause);
    }

    /** The node that threw. */
    public Node node() {
        return node;
    }
}
