package dev.tiller.bt;

import java.util.Comparator;

/** Words about nodes, for reasons and errors. */
final class Reasons {
    private static final int LONGEST_PATH = 300;

    private Reasons() {}

    /** File, line and path; the top of a very long path is left out. */
    static String place(Node node) {
        String path = node.path();
        if (path.length() > LONGEST_PATH) {
            path = "..." + path.substring(path.length() - LONGEST_PATH);
        }
        return node.file().isEmpty() ? path : node.file() + ":" + node.line() + ": " + path;
    }

    /** The deepest node below this one that decided its last answer. */
    static Node tip(Node node) {
        Node decider = null;
        for (Node child : node.children) {
            boolean agrees = child.status() == node.status();
            if (child.lastTick() == node.lastTick()
                    && child.status() != Status.IDLE
                    && (agrees || decider == null || decider.status() != node.status())) {
                decider = child;
            }
        }
        return decider == null ? node : tip(decider);
    }

    /** A node that runs while no child of it does, preferring a control or decorator: that is one that yielded. */
    static Node deepestRunning(Node root) {
        return Structure.below(root).stream()
                .filter(node -> node.activity == Node.SELF)
                .min(Comparator.comparing(node -> node.kind().isLeaf()))
                .orElse(root);
    }

    /** Goes down to the deepest node with something to say, so that a reason stays short however deep the tree is. */
    static String of(Node child) {
        String reason = child.reason();
        if (!reason.isEmpty() && !child.kind().isLeaf()) {
            return reason;
        }
        String verb = switch (child.status()) {
            case SUCCESS -> " succeeded";
            case FAILURE -> " failed";
            case RUNNING -> " is running";
            case SKIPPED -> " was skipped";
            case IDLE -> " is idle";
        };
        return child.name() + verb + (reason.isEmpty() ? "" : ": " + reason);
    }
}
