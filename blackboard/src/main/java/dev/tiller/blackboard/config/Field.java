package dev.tiller.blackboard.config;

import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.Values;
import dev.tiller.blackboard.internal.Records;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One component of a settings record, at its place in the registry. */
final class Field {
    private static final Pattern WORD_BOUNDARY = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");

    final RecordComponent component;
    final KeyPath place;
    final Key<?> key;
    final boolean optional;
    private final @Nullable Setting setting;

    private Field(String group, RecordComponent component) {
        this.component = component;
        setting = component.getAnnotation(Setting.class);
        String name = WORD_BOUNDARY.matcher(component.getName()).replaceAll("_");
        place = new KeyPath(group, name.toLowerCase(Locale.ROOT));
        optional = component.getType() == Optional.class;
        Type type = component.getGenericType();
        if (optional && type instanceof ParameterizedType wrapper) {
            type = wrapper.getActualTypeArguments()[0];
        }
        key = Key.of(place.toString(), (Class<?>) (type instanceof ParameterizedType list ? list.getRawType() : type));
    }

    static List<Field> of(String group, Class<?> record) {
        return Records.components(record).stream().map(c -> new Field(group, c)).toList();
    }

    /** Whether this is a record of further settings, in {@link #subgroup}. */
    boolean isGroup() {
        return key.type().isRecord() && key.type() != Message.class;
    }

    String subgroup() {
        return place.group().isEmpty() ? place.key() : place.group() + "/" + place.key();
    }

    String unit() {
        return setting == null ? "" : setting.unit();
    }

    String description() {
        return setting == null ? "" : setting.description();
    }

    @Nullable
    Object defaultValue() {
        if (setting == null || setting.orElse().isEmpty()) {
            return null;
        }
        Object value = Codecs.standard().fromLiteral(setting.orElse());
        return key.type() == String.class && !(value instanceof String) ? setting.orElse() : value;
    }

    /** Why a value of the right type is still no good; null if it is. */
    @Nullable
    String objection(Object value) {
        if (setting == null) {
            return null;
        }
        boolean array = value instanceof RealArray || value.getClass().isArray();
        double[] numbers = value instanceof Number number
                ? new double[] {number.doubleValue()}
                : array ? Values.convert(value, RealArray.class).toArray() : new double[0];
        int count = value instanceof List<?> list ? list.size() : numbers.length;
        if (setting.length() >= 0 && count != setting.length()) {
            return "it has " + count + " elements. Give " + setting.length() + ".";
        }
        for (double number : numbers) {
            if (!(number >= setting.min() && number <= setting.max())) {
                return plain(number) + " is out of range. Give " + range(setting)
                        + (unit().isEmpty() ? "" : " " + unit()) + ".";
            }
        }
        return null;
    }

    private static String range(Setting setting) {
        boolean low = Double.isFinite(setting.min());
        boolean high = Double.isFinite(setting.max());
        if (low && high) {
            return plain(setting.min()) + " to " + plain(setting.max());
        }
        return low ? "at least " + plain(setting.min()) : high ? "at most " + plain(setting.max()) : "a number";
    }

    private static String plain(double number) {
        boolean handy = number == 0 || (Math.abs(number) >= 1e-6 && Math.abs(number) < 1e12);
        return handy ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString() : Double.toString(number);
    }
}
