package dev.tiller.pntos.cyphal.internal.uavcan;

import dev.tiller.pntos.cyphal.dsdl.BitReader;
import dev.tiller.pntos.cyphal.dsdl.BitWriter;
import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** The kinds of number that registers and the {@code uavcan.primitive} types hold. */
public enum Primitive {
    BIT(1),
    INTEGER64(64),
    INTEGER32(32),
    INTEGER16(16),
    INTEGER8(8),
    NATURAL64(64),
    NATURAL32(32),
    NATURAL16(16),
    NATURAL8(8),
    REAL64(64),
    REAL32(32),
    REAL16(16);

    private static final int ARRAY_BITS = 2048;

    private final int bits;

    Primitive(int bits) {
        this.bits = bits;
    }

    /** The most elements that an array of this kind has. */
    public int capacity() {
        return ARRAY_BITS / bits;
    }

    public boolean isReal() {
        return this == REAL64 || this == REAL32 || this == REAL16;
    }

    private boolean isSigned() {
        return this == INTEGER64 || this == INTEGER32 || this == INTEGER16 || this == INTEGER8;
    }

    /**
     * The number as this kind holds it: a {@link Double}, or a {@link BigInteger} since no Java primitive spans both
     * 64-bit kinds. Reals round, ties to even, and a bit is whether the number is not zero.
     *
     * @throws IllegalArgumentException if it is out of range
     */
    public Number convert(Number number) {
        double real = number.doubleValue();
        if (isReal()) {
            double max = this == REAL16 ? 65_504 : this == REAL32 ? Float.MAX_VALUE : Double.MAX_VALUE;
            if (Double.isFinite(real) && Math.abs(real) > max) {
                throw outOfRange(number);
            }
            DsdlCodec<Number> wire = DsdlCodec.of(this::write, this::read);
            return wire.fromBytes(wire.toBytes(real));
        }
        if (!Double.isFinite(real)) {
            throw outOfRange(number);
        }
        if (this == BIT) {
            return real == 0 ? BigInteger.ZERO : BigInteger.ONE;
        }
        BigInteger whole = number instanceof Double
                ? new BigDecimal(Math.rint(real)).toBigInteger()
                : new BigInteger(number.toString());
        if (isSigned() ? whole.bitLength() >= bits : whole.signum() < 0 || whole.bitLength() > bits) {
            throw outOfRange(number);
        }
        return whole;
    }

    private IllegalArgumentException outOfRange(Number number) {
        return new IllegalArgumentException(number + " is outside the range of " + this);
    }

    void write(Number number, BitWriter out) {
        if (isReal()) {
            out.real(number.doubleValue(), bits);
        } else if (isSigned()) {
            out.signed(number.longValue(), bits);
        } else {
            out.unsigned(number.longValue(), bits);
        }
    }

    Number read(BitReader in) {
        if (isReal()) {
            return in.real(bits);
        }
        return isSigned()
                ? BigInteger.valueOf(in.signed(bits))
                : new BigInteger(Long.toUnsignedString(in.unsigned(bits)));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
