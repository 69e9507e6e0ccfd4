package dev.tiller.bt.mission;

import dev.tiller.bt.Kind;
import dev.tiller.bt.Port;
import org.jspecify.annotations.Nullable;

/** The element names that stand for kinds of node and directions of port. */
final class Tags {
    static final String SUBTREE = "SubTree";

    private Tags() {}

    static String of(Kind kind) {
        return switch (kind) {
            case ACTION -> "Action";
            case CONDITION -> "Condition";
            case CONTROL -> "Control";
            case DECORATOR -> "Decorator";
            case SUBTREE -> SUBTREE;
        };
    }

    static @Nullable Kind kind(String tag) {
        return switch (tag) {
            case "Action" -> Kind.ACTION;
            case "Condition" -> Kind.CONDITION;
            case "Control" -> Kind.CONTROL;
            case "Decorator" -> Kind.DECORATOR;
            case SUBTREE -> Kind.SUBTREE;
            default -> null;
        };
    }

    static String of(Port.Direction direction) {
        return switch (direction) {
            case INPUT -> "input_port";
            case OUTPUT -> "output_port";
            case INOUT -> "inout_port";
        };
    }

    static Port.@Nullable Direction direction(String tag) {
        return switch (tag) {
            case "input_port" -> Port.Direction.INPUT;
            case "output_port" -> Port.Direction.OUTPUT;
            case "inout_port", "bidirectional_port" -> Port.Direction.INOUT;
            default -> null;
        };
    }

    /** Whether an attribute of a {@code <SubTree>} is a port, as opposed to saying something about the node. */
    static boolean isPort(String attribute) {
        return !attribute.equals("ID") && !attribute.equals("name") && !attribute.startsWith("_");
    }

    /** A node's type: its tag, or its ID in the long form {@code <Action ID="Dock"/>}. */
    static String typeOf(Element node) {
        Kind kind = kind(node.tag());
        return kind == null || kind == Kind.SUBTREE ? node.tag() : node.word("ID");
    }
}
