package dev.tiller.bt.script;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A register that holds one value of any kind. It is overwritten in place, so numbers are never boxed. */
final class Value {
    enum Type {
        INTEGER,
        REAL,
        /** Counts as the integer 1 or 0. Only a key can hold one: a script's own true and false are reals. */
        BOOLEAN,
        TEXT,
        /** A list, array or payload, which a script can only copy. */
        OTHER,
        /** Comes from outside while an {@link Oracle} decides the tests. */
        UNKNOWN
    }

    private Type type = Type.UNKNOWN;
    private long integer;
    private double real;
    private Object object = "";
    private @Nullable Value spare;

    Type type() {
        return type;
    }

    /** The register for the next operand. */
    Value spare() {
        if (spare == null) {
            spare = new Value();
        }
        return spare;
    }

    void set(Value other) {
        type = other.type;
        integer = other.integer;
        real = other.real;
        if (!other.isNumber()) {
            object = other.object;
        }
    }

    Value setInteger(long value) {
        type = Type.INTEGER;
        integer = value;
        real = (double) value;
        return this;
    }

    Value setReal(double value) {
        type = Type.REAL;
        real = value;
        return this;
    }

    Value setBoolean(boolean value) {
        setInteger(value ? 1 : 0);
        type = Type.BOOLEAN;
        return this;
    }

    Value setText(String value) {
        type = Type.TEXT;
        object = value;
        return this;
    }

    void setTruth(boolean value) {
        setReal(value ? 1 : 0);
    }

    void setUnknown() {
        type = Type.UNKNOWN;
    }

    /** Takes any Java value. A constant of an enumeration reads as its name. */
    void setObject(Object value) {
        if (value instanceof String text) {
            setText(text);
        } else if (value instanceof Boolean truth) {
            setBoolean(truth);
        } else if (value instanceof Double || value instanceof Float) {
            setReal(((Number) value).doubleValue());
        } else if (value instanceof Long
                || value instanceof Integer
                || value instanceof Short
                || value instanceof Byte) {
            setInteger(((Number) value).longValue());
        } else if (value instanceof Enum<?> constant) {
            setText(constant.name());
        } else {
            type = Type.OTHER;
            object = value;
        }
    }

    /** Makes this number of the same kind as another; false if that would change it. */
    boolean takeKindOf(Value number) {
        if (number.type == Type.REAL) {
            setReal(real);
        } else if (number.type == Type.INTEGER && isWhole()) {
            setInteger(integer());
        } else if (number.type == Type.BOOLEAN && (real == 0 || real == 1)) {
            setBoolean(real == 1);
        } else {
            return false;
        }
        return true;
    }

    boolean isNumber() {
        return type == Type.REAL || type == Type.INTEGER || type == Type.BOOLEAN;
    }

    boolean isText() {
        return type == Type.TEXT;
    }

    boolean isUnknown() {
        return type == Type.UNKNOWN;
    }

    boolean isWhole() {
        return type != Type.REAL || (real == Math.rint(real) && real >= -0x1p63 && real < 0x1p63);
    }

    void requireNumber(String symbol) {
        if (!isNumber() && !isUnknown()) {
            throw new ScriptException(
                    symbol + " needs numbers, but got " + kindInWords() + " " + this,
                    "Use a number there; to join text and a number, write ..");
        }
    }

    double real() {
        return real;
    }

    long integer() {
        return type == Type.REAL ? (long) real : integer;
    }

    Object boxed() {
        return switch (type) {
            case INTEGER -> Long.valueOf(integer);
            case REAL -> Double.valueOf(real);
            case BOOLEAN -> Boolean.valueOf(integer == 1);
            case TEXT, OTHER, UNKNOWN -> object;
        };
    }

    /** The value as {@code ..} joins it. */
    String text() {
        return switch (type) {
            case TEXT -> (String) object;
            case INTEGER, BOOLEAN -> Long.toString(integer);
            case REAL -> Numbers.withSixDecimals(real);
            case OTHER, UNKNOWN ->
                throw new ScriptException(this + " is neither text nor a number", "Name one of its attributes");
        };
    }

    String kindInWords() {
        return switch (type) {
            case INTEGER -> "an integer";
            case REAL -> "a real";
            case BOOLEAN -> "a boolean";
            case TEXT -> "the text";
            case OTHER, UNKNOWN -> "the value";
        };
    }

    /** The value for a person to read, a real rounded to so many significant digits. */
    String show(int digits) {
        return switch (type) {
            case INTEGER -> Long.toString(integer);
            case REAL -> Numbers.rounded(real, digits);
            case BOOLEAN -> integer == 1 ? "true" : "false";
            case TEXT -> "'" + ScriptException.shortened((String) object) + "'";
            case OTHER ->
                ScriptException.shortened(
                        object instanceof double[] array ? Arrays.toString(array) : object.toString());
            case UNKNOWN -> "?";
        };
    }

    @Override
    public String toString() {
        return show(Numbers.ALL_DIGITS);
    }
}
