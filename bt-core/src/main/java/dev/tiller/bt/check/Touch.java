package dev.tiller.bt.check;

import dev.tiller.bt.Node;
import org.jspecify.annotations.Nullable;

/**
 * One use of a key by a node.
 *
 * @param certain whether it happens every time that part of the node is run
 * @param literal the value that a script assigns, if it spells it out
 */
record Touch(
        Node node,
        KeyFacts key,
        Use use,
        boolean certain,
        @Nullable Object literal) {
    enum Use {
        /** Fails without a value. */
        READ,
        /** Reads, and copes without a value. */
        LOOK,
        /** A script's {@code =} on a key that no port creates, which must have a value already. */
        REQUIRE,
        WRITE,
        /** A leaf's output to the key that is also its input, which hands a value on and cannot be the first. */
        UPDATE,
        /** A write to a key that the leaf's code names, which is there for whoever cares to read it. */
        PUBLISH,
        /** A subtree's literal, written once at load. */
        PRESET,
        REMOVE
    }

    boolean needsValue() {
        return use == Use.READ || use == Use.REQUIRE;
    }

    boolean reads() {
        return use == Use.READ || use == Use.LOOK;
    }

    boolean writes() {
        return use == Use.WRITE || use == Use.UPDATE || use == Use.PUBLISH;
    }

    /** Notes whether this use can come before the key has a value, and gives what is known after it. */
    Known apply(Known before) {
        if (use == Use.REMOVE) {
            return before.without(key);
        }
        if (before.has(key) || use == Use.UPDATE) {
            return before;
        }
        key.early.add(this);
        return certain && use != Use.LOOK ? before.with(key) : before;
    }
}
