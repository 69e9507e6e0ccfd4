package dev.tiller.bt;

import dev.tiller.blackboard.Client;
import org.jspecify.annotations.Nullable;

/**
 * An action: it begins in {@link #initialise}, takes short steps in {@link #update} and tidies up in {@link
 * #terminate}. It never blocks; slow work belongs in an {@link AsyncAction}. Declare its ports as fields.
 */
public abstract class Leaf extends Node {
    /** A leaf named after its type. */
    protected Leaf() {}

    /** A leaf with a name in the operator's words. */
    @SuppressWarnings("this-escape")
    protected Leaf(String name) {
        named(name);
    }

    /** A leaf that takes its handles from a client that it was given. */
    @SuppressWarnings("this-escape")
    protected Leaf(String name, Client client) {
        named(name).using(client);
    }

    @Override
    public Kind kind() {
        return Kind.ACTION;
    }

    @Override
    final @Nullable BuildFault childCountFault(int count) {
        return count == 0
                ? null
                : new BuildFault(
                        this,
                        "child-count",
                        type() + " is a leaf and takes no children.",
                        "Put them beside it in a Sequence.");
    }
}
