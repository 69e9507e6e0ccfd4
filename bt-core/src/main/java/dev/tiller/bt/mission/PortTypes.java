package dev.tiller.bt.mission;

import dev.tiller.blackboard.RealArray;
import java.util.List;

/** Port types as palettes spell them, which is in C++. */
final class PortTypes {
    private PortTypes() {}

    /** The Java type for a palette's; {@code Object} for one that has no counterpart here. */
    static Class<?> parse(String spelling) {
        return switch (plain(spelling)) {
            case "bool" -> Boolean.class;
            case "double", "float" -> Double.class;
            case "string" -> String.class;
            case "vector<double>", "vector<float>" -> RealArray.class;
            case "int", "long", "short", "unsigned", "unsigned int", "unsigned long", "unsigned short", "size_t" ->
                Long.class;
            default -> plain(spelling).matches("u?int\\d+(_t)?") ? Long.class : Object.class;
        };
    }

    /** A spelling without what varies between palettes; empty if any type will do. */
    static String plain(String spelling) {
        String plain = spelling.replace("std::", "").strip();
        return plain.equals("BT::Any") || plain.equals("BT::AnyTypeAllowed") ? "" : plain;
    }

    /** A palette's spelling of a Java type; empty if any type will do. */
    static String spell(Class<?> type) {
        if (type == Long.class || type == Integer.class) {
            return "int";
        } else if (type == Double.class) {
            return "double";
        } else if (type == Boolean.class) {
            return "bool";
        } else if (type == String.class) {
            return "std::string";
        } else if (type == RealArray.class || type == double[].class) {
            return "std::vector<double>";
        } else if (type == List.class) {
            return "std::vector<std::string>";
        }
        return type == Object.class ? "" : type.getSimpleName();
    }
}
