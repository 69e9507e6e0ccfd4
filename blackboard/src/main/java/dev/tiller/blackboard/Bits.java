package dev.tiller.blackboard;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reals, integers and booleans as 64 bits beside their kind, so that they are kept and converted unboxed. */
final class Bits {
    private Bits() {}

    static boolean holds(@Nullable ValueType kind) {
        return kind == ValueType.REAL || kind == ValueType.INTEGER || kind == ValueType.BOOLEAN;
    }

    static long of(Object stored) {
        if (stored instanceof Double real) {
            return Double.doubleToRawLongBits(real);
        } else if (stored instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return stored instanceof Long whole ? whole : 0;
    }

    static Object boxed(ValueType kind, long bits, @Nullable Object otherwise) {
        if (kind == ValueType.REAL) {
            return Double.longBitsToDouble(bits);
        } else if (kind == ValueType.INTEGER) {
            return bits;
        } else if (kind == ValueType.BOOLEAN) {
            return bits != 0;
        }
        return Objects.requireNonNull(otherwise);
    }

    static double asDouble(@Nullable ValueType kind, long bits) {
        return kind == ValueType.REAL ? Double.longBitsToDouble(bits) : (double) bits;
    }

    static boolean isLossless(@Nullable ValueType from, long bits, ValueType to) {
        if (!holds(from) || !holds(to)) {
            return false;
        } else if (from == to) {
            return true;
        }
        double real = asDouble(from, bits);
        if (to == ValueType.BOOLEAN) {
            return real == 0 || real == 1;
        }
        return to == ValueType.REAL ? Conversions.isExactAsReal(bits) : Conversions.isWhole(real);
    }

    static long convert(@Nullable ValueType from, long bits, ValueType to) {
        if (from == to) {
            return bits;
        }
        double real = asDouble(from, bits);
        return to == ValueType.REAL ? Double.doubleToRawLongBits(real) : (long) real;
    }
}
