package dev.tiller.blackboard;

import dev.tiller.blackboard.internal.Records;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts values as a typed key does, losing nothing, and puts them into words. */
public final class Values {
    private static final int LONGEST_QUOTED = 80;

    private Values() {}

    /**
     * Converts where nothing is lost: 0 or 1 to a boolean, a whole real to an integer, {@code 1;2} to an array, a name
     * to an enum constant, any of these to text.
     *
     * @throws TypeMismatchException otherwise, saying what was wanted
     */
    public static <T> T convert(Object value, Class<T> type) {
        Class<T> boxed = type.isPrimitive() ? Key.of("", type).type() : type;
        Object stored = stored(value);
        Object converted = Conversions.lossless(stored, boxed);
        if (converted == null) {
            throw new TypeMismatchException(mismatch(stored, boxed));
        }
        return presented(converted, boxed);
    }

    /** A value as displays show it, whatever the locale. Text is not quoted. */
    public static String text(Object value) {
        if (value instanceof Message message) {
            return text(message.payload()) + (message.source().isEmpty() ? "" : " from " + message.source());
        }
        return value instanceof double[] array ? Arrays.toString(array) : value.toString();
    }

    /** A key's type in users' words: {@code real}, {@code text list}, or the simple name of a payload's class. */
    public static String typeName(Class<?> type) {
        if (type == Object.class) {
            return "any";
        }
        ValueType kind = ValueType.ofClass(type);
        return kind == ValueType.MESSAGE && type != Message.class ? type.getSimpleName() : kind.label();
    }

    /** The form in which the store keeps a value: one class for each kind, and nothing that its giver can change. */
    static Object stored(Object value) {
        if (value instanceof String || value instanceof Record || value instanceof Enum) {
            return value;
        } else if (value instanceof Integer || value instanceof Short || value instanceof Byte) {
            return ((Number) value).longValue();
        } else if (value instanceof Float real) {
            return real.doubleValue();
        } else if (value instanceof double[] vector) {
            return RealArray.of(vector);
        } else if (value instanceof double[][] matrix) {
            return RealArray.of(matrix);
        } else if (value instanceof String[] texts) {
            return List.of(texts);
        }
        return frozen(value);
    }

    static Object frozen(Object value) {
        if (value instanceof Record) {
            return value;
        } else if (value instanceof List<?> list) {
            return List.copyOf(list);
        } else if (value instanceof Set<?> set) {
            return Collections.unmodifiableSet(new LinkedHashSet<>(set));
        } else if (value instanceof Map<?, ?> map) {
            return Collections.unmodifiableMap(new LinkedHashMap<>(map));
        } else if (value.getClass().isArray()) {
            throw new TypeMismatchException("A " + value.getClass().getSimpleName()
                    + " could be changed behind the store's back. Use a RealArray, a list or a record.");
        }
        return value;
    }

    /** Gives a stored value that fits {@code type} as exactly that class. */
    static <T> T presented(Object stored, Class<T> type) {
        Object value = stored;
        if (type.isInstance(stored)) {
            return type.cast(stored);
        } else if (type == Message.class) {
            value = new Message(stored, "");
        } else if (stored instanceof Message message) {
            value = message.payload();
        } else if (stored instanceof RealArray array) {
            value = type == double[].class ? array.toArray() : array.toMatrix();
        } else if (stored instanceof Number number) {
            value = narrowed(number, type);
        }
        return type.cast(value);
    }

    static Number narrowed(Number number, Class<?> type) {
        if (type == Integer.class) {
            return number.intValue();
        } else if (type == Short.class) {
            return number.shortValue();
        } else if (type == Byte.class) {
            return number.byteValue();
        }
        return type == Float.class ? (Number) number.floatValue() : number;
    }

    /** Follows names such as {@code position.north} through records and maps; null where one is missing. */
    static @Nullable Object attribute(Object value, List<String> names) {
        Object current = value;
        for (int i = 0; i < names.size() && current != null; i++) {
            current = member(current, names.get(i));
        }
        return current == null ? null : stored(current);
    }

    private static @Nullable Object member(Object owner, String name) {
        Object content = owner instanceof Message message ? message.payload() : owner;
        if (content instanceof Map<?, ?> map) {
            return map.get(name);
        }
        if (content instanceof Record) {
            for (RecordComponent component : Records.components(content.getClass())) {
                if (component.getName().equals(name)) {
                    return Records.get(content, component);
                }
            }
        }
        return null;
    }

    static String mismatch(Object stored, Class<?> type) {
        String text = text(stored);
        String shown = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
        String kind = ValueType.of(stored).label();
        String wanted = typeName(type);
        String cause =
                "the " + kind + " '" + shown + "' is not " + (wanted.equals("text") ? "" : article(wanted)) + wanted;
        if (type.isEnum()) {
            List<String> names = new ArrayList<>();
            for (Object constant : type.getEnumConstants()) {
                names.add(((Enum<?>) constant).name());
            }
            return cause + ". Use one of " + String.join(", ", names) + ".";
        }
        return switch (ValueType.ofClass(type)) {
            case BOOLEAN -> cause + ". Use true or false.";
            case INTEGER ->
                cause + ". Use a whole number"
                        + (type == Long.class ? "." : " that fits " + type.getSimpleName() + ".");
            case REAL, REAL_ARRAY -> {
                if (stored instanceof String
                        && Pattern.compile("\\d,\\d").matcher(text).find()) {
                    yield cause + ". Write decimals with a point, not a comma.";
                }
                yield cause
                        + (ValueType.ofClass(type) == ValueType.REAL
                                ? ". Use a number such as 1.5."
                                : ". Use numbers such as 1;2.5.");
            }
            default -> cause + ".";
        };
    }

    private static String article(String noun) {
        return !noun.isEmpty() && "aeiouAEIOU".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ";
    }
}
