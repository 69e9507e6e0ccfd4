package dev.tiller.pntos.cyphal.dsdl;

/** IEEE 754 binary16, which Java 17 lacks. */
final class Float16 {
    static final double MAX = 65_504;
    private static final int SIGN = 0x8000;
    private static final int INFINITY = 0x7C00;
    private static final int NAN = 0x7E00;
    private static final int MIN_EXPONENT = -14;
    private static final int FRACTION_BITS = 10;

    private Float16() {}

    /** Rounds to nearest, ties to even. A finite value past the range becomes the largest finite one. */
    static int toBits(double value) {
        if (Double.isNaN(value)) {
            return NAN;
        }
        int sign = Double.doubleToRawLongBits(value) < 0 ? SIGN : 0;
        if (Double.isInfinite(value)) {
            return sign | INFINITY;
        }
        double size = Math.min(Math.abs(value), MAX);
        int exponent = Math.max(Math.getExponent(size), MIN_EXPONENT);
        int significand = (int) Math.rint(Math.scalb(size, FRACTION_BITS - exponent));
        // The significand's leading one carries into the exponent field, which also covers subnormal numbers.
        return sign | (((exponent - MIN_EXPONENT) << FRACTION_BITS) + significand);
    }

    static double fromBits(int bits) {
        int field = (bits & INFINITY) >> FRACTION_BITS;
        int fraction = bits & ((1 << FRACTION_BITS) - 1);
        double size;
        if ((bits & INFINITY) == INFINITY) {
            size = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        } else if (field == 0) {
            size = Math.scalb((double) fraction, MIN_EXPONENT - FRACTION_BITS);
        } else {
            size = Math.scalb((double) (fraction | (1 << FRACTION_BITS)), field - 1 + MIN_EXPONENT - FRACTION_BITS);
        }
        return (bits & SIGN) == 0 ? size : -size;
    }
}
