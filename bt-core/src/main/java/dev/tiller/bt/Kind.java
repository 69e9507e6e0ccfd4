package dev.tiller.bt;

/** The five kinds of node that mission files and pictures tell apart. */
public enum Kind {
    /** A leaf that may take several ticks. */
    ACTION,
    /** A leaf that answers at once and changes nothing. */
    CONDITION,
    /** Chooses among several children. */
    CONTROL,
    /** Wraps one child. */
    DECORATOR,
    /** Wraps one child and gives it keys of its own. */
    SUBTREE;

    /** Whether nodes of this kind have no children. */
    public boolean isLeaf() {
        return this == ACTION || this == CONDITION;
    }
}
