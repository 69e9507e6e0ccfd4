package dev.tiller.bt;

/**
 * Hears what a tree does, on the thread that ticks it. An observer looks and changes nothing; to act between ticks use
 * {@link Tree#beforeTick} or {@link Tree#afterTick}.
 */
public interface TreeObserver {
    /** The tree now has the blackboard to itself and is about to tick its root. Also heard while paused. */
    default void tickStarted(Tick tick) {}

    /** The root has answered; the tree still has the blackboard to itself. Not heard after {@link #failed}. */
    default void tickEnded(Tick tick, Status status) {}

    /** A node is about to be ticked, perhaps not for the first time in this tick. Not heard if a guard answers for it. */
    default void nodeEntered(Node node) {}

    /** A node has answered, after its children did. */
    default void nodeTicked(Node node, Status status) {}

    /** A running node was halted, after its children were. */
    default void nodeHalted(Node node) {}

    /** The tree is about to be halted from outside; {@link #nodeHalted} follows for each running node. */
    default void halted(Tick tick) {}

    /** The tree is about to tell its running leaves to pause. */
    default void paused(Tick tick) {}

    /** The tree is about to tell its running leaves to resume. */
    default void resumed(Tick tick) {}

    /** Nodes were inserted, replaced or pruned, and all nodes have new ids. */
    default void structureChanged() {}

    /** A tick did not happen because the blackboard was not free in time; {@code why} names the holder. */
    default void tickSkipped(String why) {}

    /** A node threw, and every started node has been ended. */
    default void failed(TickException error) {}

    /** The tree was halted and shut down; nothing follows. */
    default void closed() {}
}
