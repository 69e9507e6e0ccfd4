package dev.tiller.bt;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node with one child. If the child is still running when the decorator ends, the engine halts it. */
public abstract class Decorator extends Node {
    Scope childScope = Scope.ROOT;

    /** For a {@link NodeType}, which supplies the child. */
    protected Decorator() {}

    /** For use from Java. */
    @SuppressWarnings("this-escape")
    protected Decorator(Node child) {
        adopt(List.of(child));
    }

    /** The node that it wraps. */
    protected final Node child() {
        return children[0];
    }

    /** Ticks the child and gives its answer. */
    protected final Status tickChild(Tick tick) {
        return CallSites.tick(children[0], tick);
    }

    /** Halts the child if it is running. */
    protected final void haltChild(Tick tick) {
        Lifecycle.halt(children[0], tick);
    }

    /** Suspends whatever runs below, and its timers. Do not tick the child again before {@link #resumeChild}. */
    protected final void pauseChild(Tick tick) {
        Pause.begin(children[0], tick);
    }

    /** Undoes {@link #pauseChild}. */
    protected final void resumeChild(Tick tick) {
        Pause.end(children[0], tick);
    }

    /** The scope in which the nodes below look keys up; asked once they are about to be wired. */
    protected Scope scopeOfChildren(Scope own) {
        return own;
    }

    /** Passes on the child's reason. */
    @Override
    protected String explain() {
        return child().lastTick() == lastTick() ? child().reason() : "";
    }

    @Override
    public Kind kind() {
        return Kind.DECORATOR;
    }

    @Override
    final Scope scopeBelow() {
        return childScope;
    }

    @Override
    final @Nullable BuildFault childCountFault(int count) {
        if (count == 1) {
            return null;
        }
        return new BuildFault(
                this,
                "child-count",
                type() + " needs exactly 1 child and has " + count + ".",
                count == 0 ? "Add one." : "Wrap them in a Sequence.");
    }
}
