package dev.tiller.blackboard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two conversion tables. Both take and give values in their stored form, and null for a refusal. */
final class Conversions {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d++");

    private Conversions() {}

    /** What a typed key accepts. */
    static @Nullable Object lossless(Object value, Class<?> type) {
        if (type == Object.class) {
            return value;
        }
        return switch (ValueType.ofClass(type)) {
            case TEXT -> text(value);
            case TEXT_LIST -> textList(value);
            case INTEGER -> fitting(integer(value), type);
            case BOOLEAN -> bool(value);
            case REAL -> real(value);
            case REAL_ARRAY -> ranked(array(value), type);
            case MESSAGE -> payload(value, type);
        };
    }

    /** What the pntOS face gives to a reader who asks for another type: Cobra's table. */
    static @Nullable Object onReading(Object value, Class<?> type) {
        ValueType from = ValueType.of(value);
        ValueType to = ValueType.ofClass(type);
        if (from == to || type == Object.class) {
            return lossless(value, type);
        }
        boolean listed = switch (to) {
            case TEXT -> from != ValueType.REAL_ARRAY && from != ValueType.MESSAGE;
            case TEXT_LIST -> from != ValueType.MESSAGE;
            case INTEGER -> from == ValueType.TEXT || from == ValueType.BOOLEAN;
            case BOOLEAN -> from == ValueType.TEXT;
            case REAL -> from == ValueType.TEXT || from == ValueType.INTEGER || from == ValueType.BOOLEAN;
            case REAL_ARRAY -> from != ValueType.TEXT && from != ValueType.MESSAGE;
            case MESSAGE -> false;
        };
        if (!listed) {
            return null;
        } else if (to == ValueType.TEXT_LIST) {
            return value instanceof RealArray array ? texts(array) : List.of(value.toString());
        } else if (to == ValueType.TEXT && value instanceof List<?> list) {
            return joined(list);
        } else if (to == ValueType.REAL && value instanceof Long whole) {
            return whole.doubleValue();
        }
        return lossless(value, type);
    }

    private static @Nullable String text(Object value) {
        if (value instanceof RealArray array) {
            return array.rank() == 1 ? joined(texts(array)) : null;
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        return switch (ValueType.of(value)) {
            case MESSAGE -> null;
            case TEXT_LIST -> split(joined((List<?>) value)).equals(value) ? joined((List<?>) value) : null;
            default -> value.toString();
        };
    }

    private static @Nullable Object textList(Object value) {
        if (value instanceof RealArray array) {
            return array.rank() == 1 ? texts(array) : null;
        }
        return switch (ValueType.of(value)) {
            case MESSAGE -> null;
            case TEXT_LIST -> value;
            default -> split(value.toString());
        };
    }

    private static @Nullable Long integer(Object value) {
        if (value instanceof Long whole) {
            return whole;
        } else if (value instanceof String text && WHOLE.matcher(text.strip()).matches()) {
            try {
                return Long.parseLong(text.strip());
            } catch (NumberFormatException tooLarge) {
                return null;
            }
        }
        Double real = real(value);
        return real != null && isWhole(real) ? real.longValue() : null;
    }

    static boolean isWhole(double real) {
        return real == Math.rint(real) && real >= -0x1p63 && real < 0x1p63;
    }

    static boolean isExactAsReal(long whole) {
        return (long) (double) whole == whole && whole != Long.MAX_VALUE;
    }

    private static @Nullable Long fitting(@Nullable Long whole, Class<?> type) {
        return whole != null && Values.narrowed(whole, type).longValue() == whole ? whole : null;
    }

    private static @Nullable Boolean bool(Object value) {
        if (value instanceof Boolean flag) {
            return flag;
        }
        Double real = value instanceof String text ? spokenTruth(text) : real(value);
        return (real != null && (real == 0 || real == 1)) ? real == 1 : null;
    }

    private static @Nullable Double spokenTruth(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> Double.valueOf(1);
            case "false", "no", "off" -> Double.valueOf(0);
            default -> parseReal(text);
        };
    }

    private static @Nullable Double real(Object value) {
        if (value instanceof Double real) {
            return real;
        } else if (value instanceof Long whole) {
            return isExactAsReal(whole) ? whole.doubleValue() : null;
        } else if (value instanceof Boolean flag) {
            return flag ? 1.0 : 0.0;
        } else if (value instanceof RealArray array) {
            return array.size() == 1 ? array.get(0) : null;
        }
        return value instanceof String text ? parseReal(text) : null;
    }

    private static @Nullable Double parseReal(String text) {
        String bare = text.strip();
        if (DECIMAL.matcher(bare).matches()) {
            double real = Double.parseDouble(bare);
            return Double.isInfinite(real) ? null : real;
        }
        return switch (bare.toLowerCase(Locale.ROOT)) {
            case "nan" -> Double.NaN;
            case "inf", "+inf", "infinity" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity" -> Double.NEGATIVE_INFINITY;
            default -> null;
        };
    }

    private static @Nullable RealArray array(Object value) {
        if (value instanceof RealArray array) {
            return array;
        }
        List<?> items = value instanceof String text ? split(text) : value instanceof List<?> l ? l : List.of(value);
        double[] reals = new double[items.size()];
        for (int i = 0; i < reals.length; i++) {
            Double real = real(Values.stored(items.get(i)));
            if (real == null) {
                return null;
            }
            reals[i] = real;
        }
        return RealArray.of(reals);
    }

    private static @Nullable RealArray ranked(@Nullable RealArray array, Class<?> type) {
        return array == null || type == RealArray.class || array.rank() == (type == double[].class ? 1 : 2)
                ? array
                : null;
    }

    private static @Nullable Object payload(Object value, Class<?> type) {
        if (type == Message.class) {
            return ValueType.of(value) == ValueType.MESSAGE ? value : null;
        }
        if (type.isInstance(value instanceof Message message ? message.payload() : value)) {
            return value;
        }
        return type.isEnum() && value instanceof String name ? constant(type, name.strip()) : null;
    }

    private static @Nullable Object constant(Class<?> type, String name) {
        Object loose = null;
        for (Object constant : type.getEnumConstants()) {
            String declared = ((Enum<?>) constant).name();
            if (declared.equals(name)) {
                return constant;
            } else if (declared.equalsIgnoreCase(name.replace('-', '_').replace(' ', '_'))) {
                loose = constant;
            }
        }
        return loose;
    }

    private static List<String> split(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(";", -1));
    }

    private static String joined(List<?> items) {
        List<String> texts = new ArrayList<>();
        items.forEach(item -> texts.add(item.toString()));
        return String.join(";", texts);
    }

    private static List<String> texts(RealArray array) {
        return Arrays.stream(array.toArray()).mapToObj(Double::toString).toList();
    }
}
