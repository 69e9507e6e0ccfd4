package dev.tiller.blackboard;

import java.util.List;
import java.util.Locale;

/** The seven kinds of value that a pntOS registry holds. */
public enum ValueType {
    /** A {@link String}. */
    TEXT,
    /** An unmodifiable {@code List<String>}. */
    TEXT_LIST,
    /** A {@link Long}. */
    INTEGER,
    /** A {@link Boolean}. */
    BOOLEAN,
    /** A {@link Double}. */
    REAL,
    /** A {@link RealArray} of any shape. */
    REAL_ARRAY,
    /** A {@link Message}, or any other immutable object, which travels as the payload of one. */
    MESSAGE;

    /** The kind that a Java value is stored as. */
    public static ValueType of(Object value) {
        if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                if (!(list.get(i) instanceof String)) {
                    return MESSAGE;
                }
            }
            return TEXT_LIST;
        }
        return ofClass(value.getClass());
    }

    /** The kind that a key of this Java type holds. */
    static ValueType ofClass(Class<?> type) {
        if (type == String.class) {
            return TEXT;
        } else if (type == Double.class || type == Float.class) {
            return REAL;
        } else if (type == Long.class || type == Integer.class || type == Short.class || type == Byte.class) {
            return INTEGER;
        } else if (type == Boolean.class) {
            return BOOLEAN;
        } else if (type == RealArray.class || type == double[].class || type == double[][].class) {
            return REAL_ARRAY;
        }
        return type == List.class ? TEXT_LIST : MESSAGE;
    }

    /** The name that users see, such as {@code real array}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
