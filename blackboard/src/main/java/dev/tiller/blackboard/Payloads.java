package dev.tiller.blackboard;

import dev.tiller.blackboard.internal.Records;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Payloads as plain data: a codec's bytes in Base64, an enum constant's name, or a record's components by name. A
 * component whose declared type does not tell its class is written as a whole value, with its class.
 */
final class Payloads {
    /** The payloads that are not records or enums and yet need no codec, by their names in files. */
    private static final Map<String, Class<?>> BUILT_IN = Map.of(
            "text", String.class,
            "integer", Long.class,
            "int", Integer.class,
            "real", Double.class,
            "boolean", Boolean.class,
            "real_array", RealArray.class,
            "list", List.class,
            "map", Map.class,
            "duration", Duration.class,
            "instant", Instant.class);

    private final List<Codec<?>> codecs;
    private final @Nullable ClassLoader loader;

    Payloads(List<Codec<?>> codecs, @Nullable ClassLoader loader) {
        this.codecs = codecs;
        this.loader = loader;
    }

    String name(Object payload) {
        if (payload instanceof EncodedPayload encoded) {
            return encoded.className();
        }
        Codec<?> codec = codecOf(payload);
        if (codec != null) {
            return codec.name();
        }
        for (Map.Entry<String, Class<?>> builtIn : BUILT_IN.entrySet()) {
            if (builtIn.getValue().isInstance(payload)) {
                return builtIn.getKey();
            }
        }
        return classOf(payload).getName();
    }

    Object encode(Object payload, DataForm form) {
        if (payload instanceof EncodedPayload encoded && encoded.data() != null) {
            return encoded.data();
        }
        Codec<?> codec = codecOf(payload);
        if (codec != null) {
            return Base64.getEncoder().encodeToString(bytes(codec, payload));
        }
        Class<?> type = BUILT_IN.getOrDefault(name(payload), classOf(payload));
        if (!isSelfDescribing(type) || payload instanceof EncodedPayload) {
            throw new IllegalArgumentException(
                    "there is no codec for " + name(payload) + ". Make it a record, or give the blackboard a Codec.");
        }
        return encodeAs(type, payload, form);
    }

    private static <T> byte[] bytes(Codec<T> codec, Object payload) {
        return codec.encode(codec.type().cast(payload));
    }

    private Object encodeAs(Type declared, Object value, DataForm form) {
        Class<?> type = raw(declared);
        if (type == Optional.class) {
            return ((Optional<?>) value)
                    .stream()
                            .map(item -> encodeAs(argument(declared, 0), item, form))
                            .toList();
        } else if (type.isArray() || type == List.class) {
            List<Object> items = new ArrayList<>();
            int count = value instanceof List<?> list ? list.size() : Array.getLength(value);
            for (int i = 0; i < count; i++) {
                Object item = value instanceof List<?> list ? list.get(i) : Array.get(value, i);
                items.add(encodeAs(type.isArray() ? type.getComponentType() : argument(declared, 0), item, form));
            }
            return items;
        } else if (type == Map.class) {
            Map<String, Object> entries = new LinkedHashMap<>();
            ((Map<?, ?>) value).forEach((key, item) -> {
                if (!(key instanceof String name)) {
                    throw new IllegalArgumentException("only maps with text keys can be encoded.");
                }
                entries.put(name, encodeAs(argument(declared, 1), item, form));
            });
            return entries;
        } else if (isPlainRecord(type)) {
            Map<String, Object> components = new LinkedHashMap<>();
            for (RecordComponent component : Records.components(type)) {
                Object item = Records.get(value, component);
                if (item != null) {
                    components.put(component.getName(), encodeAs(component.getGenericType(), item, form));
                }
            }
            return components;
        } else if (type.isEnum()) {
            return ((Enum<?>) value).name();
        }
        return type == Duration.class || type == Instant.class
                ? value.toString()
                : form.data(Values.stored(value), false);
    }

    /** A payload that cannot be made here stays encoded: its class may have changed, or be in a jar not yet seen. */
    Object decode(String name, Object data, DataForm form) {
        try {
            for (Codec<?> codec : codecs) {
                if (codec.name().equals(name)) {
                    return codec.decode(Base64.getDecoder().decode((String) data));
                }
            }
            // Only records and enums are made, and no other class that a file names is even initialised.
            Class<?> type = BUILT_IN.containsKey(name) ? BUILT_IN.get(name) : Class.forName(name, false, loader);
            return isSelfDescribing(type) ? decodeAs(type, data, form) : new EncodedPayload(name, data, "");
        } catch (ClassNotFoundException | LinkageError | RuntimeException e) {
            return new EncodedPayload(name, data, "");
        }
    }

    private Object decodeAs(Type declared, Object data, DataForm form) {
        Class<?> type = raw(declared);
        if (type == Optional.class || type == List.class) {
            List<Object> items = ((List<?>) data)
                    .stream()
                            .map(item -> decodeAs(argument(declared, 0), item, form))
                            .toList();
            return type == List.class ? items : items.stream().findFirst();
        } else if (type.isArray()) {
            List<?> items = (List<?>) data;
            Object array = Array.newInstance(type.getComponentType(), items.size());
            for (int i = 0; i < items.size(); i++) {
                Array.set(array, i, decodeAs(type.getComponentType(), items.get(i), form));
            }
            return array;
        } else if (type == Map.class) {
            Map<Object, Object> entries = new LinkedHashMap<>();
            ((Map<?, ?>) data).forEach((key, item) -> entries.put(key, decodeAs(argument(declared, 1), item, form)));
            return Values.frozen(entries);
        } else if (isPlainRecord(type)) {
            List<@Nullable Object> arguments = new ArrayList<>();
            for (RecordComponent component : Records.components(type)) {
                Object item = ((Map<?, ?>) data).get(component.getName());
                arguments.add(item == null ? null : decodeAs(component.getGenericType(), item, form));
            }
            return Records.create(type, arguments);
        } else if (type == Duration.class || type == Instant.class) {
            return type == Duration.class ? Duration.parse((String) data) : Instant.parse((String) data);
        }
        Object value = form.value(data);
        if (!Codecs.isReplayable(value)) {
            throw new IllegalArgumentException("a component cannot be decoded");
        }
        return Values.convert(value, type);
    }

    private boolean isPlainRecord(Class<?> type) {
        return type.isRecord()
                && type != Message.class
                && codecs.stream().noneMatch(c -> c.type().isAssignableFrom(type));
    }

    private static boolean isSelfDescribing(Class<?> type) {
        return type.isRecord() || type.isEnum() || BUILT_IN.containsValue(type);
    }

    private @Nullable Codec<?> codecOf(Object payload) {
        for (Codec<?> codec : codecs) {
            if (codec.type().isInstance(payload)) {
                return codec;
            }
        }
        return null;
    }

    private static Class<?> classOf(Object payload) {
        return payload instanceof Enum<?> constant ? constant.getDeclaringClass() : payload.getClass();
    }

    private static Class<?> raw(Type type) {
        Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
        return raw instanceof Class<?> known ? known : Object.class;
    }

    private static Type argument(Type type, int index) {
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[index] : Object.class;
    }
}
