package dev.tiller.bt.mission;

import dev.tiller.bt.Tree;

/** How large a mission may be. Each limit is far above real use, and is met before the work it guards is done. */
final class Limits {
    static final String RULE = "limit";

    /** For all of a mission's files together. */
    static final int BYTES = 32 << 20;

    static final int FILES = 1000;
    static final int INCLUDE_DEPTH = 50;

    /** For all of a mission's files together, which leaves room for models beside the most nodes a tree can have. */
    static final int ELEMENTS = Tree.MAX_NODES + 50_000;

    /** Elements open at once: the nodes, and root and BehaviorTree around them. */
    static final int XML_DEPTH = Tree.MAX_DEPTH + 2;

    /** Characters of attributes, once every subtree is written out at each place that uses it. */
    static final int EXPANDED_CHARACTERS = BYTES;

    static final int ATTRIBUTES = 200;
    static final int NAME_LENGTH = 200;
    static final int FAULTS = 200;

    private Limits() {}

    static Finding tooDeep(Element element) {
        return Finding.error(
                RULE, element, "nodes are nested more than " + Tree.MAX_DEPTH + " deep", "Make the tree flatter");
    }

    static Finding tooManyNodes(Element element) {
        return Finding.error(
                RULE,
                element,
                "the mission has more than " + Tree.MAX_NODES + " nodes",
                "Use a loop for repeated parts");
    }

    static Finding tooLarge(String file) {
        return Finding.error(
                RULE,
                file,
                0,
                "",
                "the mission is larger than " + (BYTES >> 20) + " MiB",
                "Check that it is the right file");
    }

    static Finding outOfMemory(String file) {
        return Finding.error(
                RULE, file, 0, "", "the mission does not fit in the Java heap", "Give Java more, such as -Xmx512m");
    }
}
