package dev.tiller.bt;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node that chooses among its children. Those still running when it ends are halted by the engine, in order. */
public abstract class Control extends Node {
    private final int minChildren;
    private final int maxChildren;
    private int position;

    /** A control of one child or more, for a {@link NodeType}, which supplies them. */
    protected Control() {
        this(1, Integer.MAX_VALUE);
    }

    /** A control whose number of children must lie in a range, ends included. */
    protected Control(int minChildren, int maxChildren) {
        this.minChildren = minChildren;
        this.maxChildren = maxChildren;
    }

    /** A control of one child or more, for use from Java. */
    @SuppressWarnings("this-escape")
    protected Control(List<? extends Node> children) {
        this();
        adopt(children);
    }

    /** How many children it has now. */
    protected final int childCount() {
        return children.length;
    }

    /** A child, counting from 0. */
    protected final Node child(int index) {
        return children[index];
    }

    /** Ticks a child and gives its answer. */
    protected final Status tickChild(int index, Tick tick) {
        return CallSites.tick(children[index], tick);
    }

    /** Halts a child if it is running. */
    protected final void haltChild(int index, Tick tick) {
        Lifecycle.halt(children[index], tick);
    }

    /** Halts every running child but one, first to last. It costs nothing when there is none. */
    protected final void haltOthers(int index, Tick tick) {
        if (activity >= (children[index].isRunning() ? 2 * CHILD : CHILD)) {
            Lifecycle.haltChildren(this, index, tick);
        }
    }

    /** Halts the running children and makes all idle, so that each child's status then speaks of this run only. */
    protected final void resetChildren(Tick tick) {
        for (Node child : children) {
            Lifecycle.halt(child, tick);
            child.setStatus(Status.IDLE);
        }
    }

    /** For {@link #keep}, in a control that goes by its children's statuses after {@link #resetChildren}. */
    protected final void keepChildStatuses(State state) {
        for (Node child : children) {
            Status status = child.status();
            Status kept = STATUSES[state.whileRunning(status.isCompleted() ? status.ordinal() : 0)];
            if (isRunning() && (kept.isCompleted() || status.isCompleted())) {
                child.setStatus(kept);
            }
        }
    }

    /**
     * The index that {@link #moveTo} last set. It follows that child when others are inserted or pruned, and passes to
     * the next one, perhaps beyond the last, when that child is pruned.
     */
    protected final int position() {
        return position;
    }

    /** Remembers a child, usually the one to resume at. */
    protected final void moveTo(int index) {
        position = index;
    }

    /** Asked before an edit leaves it with this many children: a sentence on why it cannot do with them, or null. */
    protected @Nullable String objectionTo(int childCount) {
        return null;
    }

    /** Names the child that answered last in the same tick, with its reason. */
    @Override
    protected String explain() {
        for (int i = children.length - 1; i >= 0; i--) {
            if (children[i].lastTick() == lastTick() && children[i].status() == status()) {
                return Reasons.of(children[i]);
            }
        }
        return "";
    }

    @Override
    public Kind kind() {
        return Kind.CONTROL;
    }

    @Override
    final @Nullable BuildFault childCountFault(int count) {
        if (count >= minChildren && count <= maxChildren) {
            return null;
        }
        String wanted = minChildren == maxChildren
                ? "exactly " + minChildren
                : maxChildren == Integer.MAX_VALUE ? "at least " + minChildren : minChildren + " to " + maxChildren;
        return new BuildFault(
                this,
                "child-count",
                type() + " needs " + wanted + (wanted.endsWith(" 1") ? " child" : " children") + " and has " + count
                        + ".",
                count < minChildren ? "Add what is missing." : "Group some in a Sequence.");
    }
}
