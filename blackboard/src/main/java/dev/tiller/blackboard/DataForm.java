package dev.tiller.blackboard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Stored values as the plain data that JSON and TOML share, and back. What has no natural form is a tagged table. */
final class DataForm {
    private static final String TAG = "@type";

    private final Payloads payloads;

    DataForm(Payloads payloads) {
        this.payloads = payloads;
    }

    Object data(Object stored, boolean textWillDo) {
        if (stored instanceof RealArray array) {
            return data(array);
        }
        if (ValueType.of(stored) != ValueType.MESSAGE) {
            return stored;
        }
        Object payload = stored instanceof Message message ? message.payload() : stored;
        Map<String, Object> table = tagged("message");
        table.put("class", payloads.name(payload));
        if (stored instanceof Message message) {
            table.put("source", message.source());
        }
        try {
            table.put("value", payloads.encode(payload, this));
        } catch (RuntimeException e) {
            if (!textWillDo) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
            table.put("text", payload.toString());
            table.put("replayable", false);
        }
        return table;
    }

    private static Object data(RealArray array) {
        if (array.size() > 0 && array.rank() > 0) {
            return array.nested();
        }
        Map<String, Object> table = tagged("real_array");
        table.put("shape", Arrays.stream(array.shape()).asLongStream().boxed().toList());
        table.put("values", Arrays.stream(array.toArray()).boxed().toList());
        return table;
    }

    private static Map<String, Object> tagged(String type) {
        Map<String, Object> table = new LinkedHashMap<>();
        table.put(TAG, type);
        return table;
    }

    Object value(Object data) {
        if (data instanceof List<?> list) {
            return ValueType.of(list) == ValueType.TEXT_LIST ? List.copyOf(list) : array(list);
        }
        if (!(data instanceof Map<?, ?> table)) {
            return data;
        }
        if ("real_array".equals(table.get(TAG))
                && table.get("shape") instanceof List<?> shape
                && table.get("values") instanceof List<?> values) {
            int[] extents = Arrays.stream(array(shape).toArray())
                    .mapToInt(extent -> (int) extent)
                    .toArray();
            return RealArray.shaped(extents, array(values).toArray());
        }
        if ("message".equals(table.get(TAG)) && table.get("class") instanceof String name) {
            Object content = table.get("value");
            Object payload = content == null
                    ? new EncodedPayload(name, null, String.valueOf(table.get("text")))
                    : payloads.decode(name, content, this);
            return table.get("source") instanceof String source ? new Message(payload, source) : payload;
        }
        throw new IllegalArgumentException("a table is not a value. Give each of its entries a key of its own.");
    }

    private static RealArray array(List<?> nested) {
        List<Integer> shape = new ArrayList<>();
        for (Object level = nested; level instanceof List<?> list; level = list.isEmpty() ? "" : list.get(0)) {
            shape.add(list.size());
        }
        List<Double> reals = new ArrayList<>();
        flatten(nested, shape, reals);
        return RealArray.shaped(
                shape.stream().mapToInt(extent -> extent).toArray(),
                reals.stream().mapToDouble(real -> real).toArray());
    }

    private static void flatten(Object data, List<Integer> shape, List<Double> into) {
        if (!shape.isEmpty() && data instanceof List<?> list && list.size() == shape.get(0)) {
            list.forEach(item -> flatten(item, shape.subList(1, shape.size()), into));
        } else if (!shape.isEmpty() || data instanceof List) {
            throw new IllegalArgumentException("the rows of this array differ in length. Make them all alike.");
        } else if (data instanceof Double real) {
            into.add(real);
        } else if (data instanceof Long whole && Conversions.isExactAsReal(whole)) {
            into.add(whole.doubleValue());
        } else {
            throw new IllegalArgumentException(
                    "'" + data + "' does not fit here: an array holds only texts or only reals. Use one kind.");
        }
    }
}
