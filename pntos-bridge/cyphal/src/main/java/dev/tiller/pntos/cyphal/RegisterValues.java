package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.TypeMismatchException;
import dev.tiller.blackboard.ValueType;
import dev.tiller.blackboard.Values;
import dev.tiller.pntos.cyphal.internal.uavcan.Primitive;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterValue;
import dev.tiller.pntos.cyphal.internal.uavcan.Utf8;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Carries values between the blackboard's types and a register's. */
final class RegisterValues {
    private RegisterValues() {}

    /**
     * A key's value as a register. Whatever is not numbers shows as its text, cut to fit.
     *
     * @throws IllegalArgumentException if it is an array that no register can hold
     */
    static RegisterValue of(Object value) {
        if (value instanceof Boolean
                || value instanceof Long
                || value instanceof Double
                || value instanceof RealArray) {
            List<Number> numbers = numbers(value);
            return new RegisterValue.Numbers(kindOf(value, numbers.size()), numbers);
        }
        return new RegisterValue.Text(Utf8.fit(text(value), RegisterValue.MAX_BYTES));
    }

    private static Primitive kindOf(Object value, int count) {
        if (value instanceof Boolean) {
            return Primitive.BIT;
        }
        if (value instanceof Long) {
            return Primitive.INTEGER64;
        }
        if (count <= Primitive.REAL64.capacity()) {
            return Primitive.REAL64;
        }
        return count <= Primitive.REAL32.capacity() ? Primitive.REAL32 : Primitive.REAL16;
    }

    /**
     * A key's value in the type of a given register or message. Text is read as numbers where those are wanted.
     *
     * @param anySize whether the number of elements may differ from the model's
     * @throws IllegalArgumentException if it does not fit
     */
    static RegisterValue fitted(Object value, RegisterValue model, boolean anySize) {
        if (model instanceof RegisterValue.Numbers wanted) {
            List<Number> numbers = numbers(value);
            if (!anySize && numbers.size() != wanted.elements().size()) {
                throw new IllegalArgumentException("'" + text(value) + "' does not fit " + model.typeName());
            }
            return new RegisterValue.Numbers(wanted.kind(), numbers);
        }
        String text = text(value);
        if (Utf8.size(text) > RegisterValue.MAX_BYTES) {
            throw new IllegalArgumentException("the text is longer than " + RegisterValue.MAX_BYTES + " bytes");
        }
        return new RegisterValue.Text(text).convertedLike(model);
    }

    /** The plainest value of the blackboard that holds this one. Bytes become hexadecimal text. */
    static Object plain(RegisterValue value, boolean alwaysArray) {
        if (!(value instanceof RegisterValue.Numbers numbers)) {
            return value instanceof RegisterValue.Text text ? text.text() : ((RegisterValue.Bytes) value).hex();
        }
        if (alwaysArray || numbers.elements().size() != 1) {
            return RealArray.of(
                    numbers.elements().stream().mapToDouble(Number::doubleValue).toArray());
        }
        Number only = numbers.elements().get(0);
        if (numbers.kind() == Primitive.BIT) {
            return only.intValue() != 0;
        }
        if (only instanceof BigInteger whole && whole.bitLength() < Long.SIZE) {
            return whole.longValue();
        }
        return only.doubleValue();
    }

    /** Whether none of a value's numbers would have to be rounded to be an integer. */
    static boolean isWhole(Object value) {
        return numbers(value).stream().allMatch(number -> number.doubleValue() == Math.rint(number.doubleValue()));
    }

    /** Whether a key with this value can be given another by a register write. */
    static boolean isAssignable(Object value) {
        return value instanceof Enum || ValueType.of(value) != ValueType.MESSAGE;
    }

    /** A register's value in the type and shape of the key's current one. */
    static Object like(Object current, RegisterValue value) {
        Object plain = plain(value, current instanceof RealArray);
        if (current instanceof RealArray array) {
            return RealArray.shaped(array.shape(), ((RealArray) plain).toArray());
        }
        if (current instanceof Enum<?> constant) {
            return Values.convert(plain, constant.getDeclaringClass());
        }
        return current instanceof List ? plain.toString().lines().toList() : plain;
    }

    private static String text(Object value) {
        return value instanceof List<?> items
                ? items.stream().map(String::valueOf).collect(Collectors.joining("\n"))
                : Values.text(value);
    }

    private static List<Number> numbers(Object value) {
        if (value instanceof Boolean bit) {
            return List.of(bit ? 1L : 0L);
        }
        if (value instanceof Number number) {
            return List.of(number);
        }
        if (value instanceof RealArray array) {
            return Arrays.stream(array.toArray())
                    .<Number>mapToObj(Double::valueOf)
                    .toList();
        }
        return Pattern.compile("[;\\s]+")
                .splitAsStream(text(value).strip())
                .filter(word -> !word.isEmpty())
                .map(RegisterValues::number)
                .toList();
    }

    private static Number number(String word) {
        if (word.matches("[-+]?[0-9]+")) {
            return new BigInteger(word);
        }
        if (word.equalsIgnoreCase("true") || word.equalsIgnoreCase("false")) {
            return Boolean.parseBoolean(word) ? 1L : 0L;
        }
        try {
            return Values.convert(word, Double.class);
        } catch (TypeMismatchException e) {
            throw new IllegalArgumentException(String.valueOf(e.getMessage()).replaceFirst("\\.$", ""), e);
        }
    }
}
