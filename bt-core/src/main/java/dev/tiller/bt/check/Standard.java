package dev.tiller.bt.check;

import dev.tiller.bt.Node;
import dev.tiller.bt.Port;
import dev.tiller.bt.mission.Mission;
import java.util.OptionalLong;

/** What the checker may take for granted about the nodes that come with the library. */
final class Standard {
    private static final String LIBRARY = Node.class.getPackageName();

    private Standard() {}

    /** A node's type if the library's rules for that name hold for it; empty for a user's own class. */
    static String typeOf(Node node) {
        return node.getClass().getPackageName().startsWith(LIBRARY) ? node.type() : "";
    }

    /** Whether it only stands in for a node that a palette declares. */
    static boolean isStandIn(Node node) {
        return node.getClass().getPackageName().equals(Mission.class.getPackageName());
    }

    static boolean isParallel(Node node) {
        String type = typeOf(node);
        return type.equals("Parallel") || type.equals("ParallelAll") || type.equals("Concurrent");
    }

    /** Whether a node goes on in good order when the key at one of its inputs has no value. */
    static boolean copesWithoutValue(Node node, String type, Port port) {
        if (port.direction() == Port.Direction.INOUT) {
            return true;
        }
        if (isStandIn(node)) {
            // Palettes do not say which of their ports are optional.
            return false;
        }
        return type.equals("IsFresh")
                || type.equals("PauseWhile")
                || type.equals("SetBlackboard")
                || type.startsWith("Switch")
                || (!port.required() && port.defaultValue() == null);
    }

    /** Whether getting past a node proves that the key at one of its inputs has a value. */
    static boolean stopsWithoutValue(Node node, Port port) {
        Node parent = node.parent();
        // A foreign guard in a reactive node often passes until the action after it has something to show.
        if (isStandIn(node) && parent != null && typeOf(parent).startsWith("Reactive")) {
            return false;
        }
        return node.kind().isLeaf() || port.required();
    }

    /** An attribute's number, or the default's; empty if it comes from a key. */
    static OptionalLong count(Node node, String attribute, long byDefault) {
        try {
            String text = node.attributes().get(attribute);
            return OptionalLong.of(text == null ? byDefault : Long.parseLong(text.strip()));
        } catch (NumberFormatException notFixed) {
            return OptionalLong.empty();
        }
    }
}
