package dev.tiller.blackboard;

import dev.tiller.blackboard.input.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Decides which configuration a key gets, and fits it to the key's type whenever that becomes known. */
final class Layers {
    private static final String WRITER = "configuration";

    private final Store store;
    private final Map<String, String> environment = new TreeMap<>();

    Layers(Store store, Map<String, String> variables) {
        this.store = store;
        // Without a group in the name, keys called path or home would pick up the shell's own variables.
        for (Map.Entry<String, String> variable : variables.entrySet()) {
            if (variable.getKey().contains("__")) {
                environment.put(variable.getKey(), variable.getValue());
            }
        }
    }

    /** Cyphal's register names are open-ended, so these need no declaration. */
    void applyCyphalVariables() {
        for (String variable : environment.keySet()) {
            if (variable.matches("UAVCAN(__[A-Z0-9]+(_[A-Z0-9]+)*)+")) {
                KeyPath path = KeyPath.parse(variable.toLowerCase(Locale.ROOT).replace("__", "/"));
                store.with(path, WRITER, slot -> applyEnvironment(slot, null));
            }
        }
    }

    void configure(KeyPath path, Object value, Origin origin) {
        store.with(path, WRITER, slot -> configure(slot, Values.stored(value), origin));
    }

    private void configure(Slot slot, Object value, Origin origin) {
        if (origin.kind() == Origin.Kind.PERMANENT) {
            slot.everSaved = true;
            slot.saved = true;
        }
        Origin present = slot.origin;
        boolean outranked = present == null
                ? slot.kind != null && origin.kind() == Origin.Kind.DEFAULT
                : present.kind().compareTo(origin.kind()) > 0;
        if (!outranked) {
            put(slot, fitted(slot, value, slot.users.type, origin, ""), origin);
            applyEnvironment(slot, slot.users.type);
        } else if (present != null && present.kind() == Origin.Kind.PERMANENT && origin.kind() == Origin.Kind.FILE) {
            Object saved = Objects.requireNonNull(slot.value());
            if (saved.equals(Conversions.lossless(value, saved.getClass())) || saved.equals(value)) {
                return;
            }
            store.warn("%s: the permanent value %s hides %s from %s. Unset it with 'tiller registry' to use that."
                    .formatted(slot.path, Values.text(saved), Values.text(value), origin.place()));
        }
    }

    /** Makes the slot's value, if any, one of a type that is about to be declared. */
    void adapt(Slot slot, Class<?> type, String declarer) {
        Object value = applyEnvironment(slot, type) ? null : slot.value();
        if (value != null) {
            Object known = value instanceof EncodedPayload || value instanceof Message
                    ? store.codecs.retry(value, type)
                    : value;
            slot.retype(fitted(slot, known, type, slot.origin, declarer));
        }
    }

    private static Object fitted(
            Slot slot, Object value, @Nullable Class<?> type, @Nullable Origin origin, String who) {
        if (type == String.class && origin != null && origin.spelling() != null) {
            return origin.spelling();
        }
        Object converted = type == null ? value : Conversions.lossless(value, type);
        if (converted == null) {
            String place = origin == null ? "'" + who + "' cannot use " : origin.place() + ": ";
            throw new WiringException(place + slot.path + ": " + Values.mismatch(value, Objects.requireNonNull(type)));
        }
        return converted;
    }

    private boolean applyEnvironment(Slot slot, @Nullable Class<?> type) {
        Origin present = slot.origin;
        if (environment.isEmpty()
                || (present == null ? slot.sequence > 0 : present.kind() == Origin.Kind.COMMAND_LINE)) {
            return false;
        }
        String variable = (slot.group.name.replace("/", "__") + "__" + slot.key)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^A-Z0-9]", "_");
        String text = environment.get(variable);
        if (text == null || slot.group.name.isEmpty()) {
            return false;
        }
        Origin origin = new Origin(Origin.Kind.ENVIRONMENT, variable);
        Object old = slot.value();
        Class<?> wanted = type != null ? type : typeLike(old, text);
        Object value = fitted(slot, words(text, wanted), wanted, origin, "");
        if (value instanceof RealArray flat && old instanceof RealArray shaped && shaped.rank() > 1) {
            if (flat.size() != shaped.size()) {
                throw new InputException(
                        variable + ": " + slot.path + " takes " + shaped.size() + " numbers, row by row.");
            }
            value = RealArray.shaped(shaped.shape(), flat.toArray());
        }
        put(slot, value, origin);
        return true;
    }

    private static Class<?> typeLike(@Nullable Object configured, String text) {
        if (configured == null) {
            return String.class;
        } else if (configured instanceof Long) {
            // A file's "gain = 1" does not say that a gain must be whole.
            return Conversions.lossless(text, Long.class) == null ? Double.class : Long.class;
        }
        return configured instanceof List ? List.class : configured.getClass();
    }

    private static Object words(String text, Class<?> type) {
        ValueType kind = ValueType.ofClass(type);
        if (kind != ValueType.REAL_ARRAY && kind != ValueType.TEXT_LIST) {
            return text;
        }
        return text.isBlank() ? List.of() : List.of(text.strip().split("\\s+", -1));
    }

    private void put(Slot slot, Object value, Origin origin) {
        slot.put(store.plugin(WRITER), value, origin, store.gate.now());
    }
}
