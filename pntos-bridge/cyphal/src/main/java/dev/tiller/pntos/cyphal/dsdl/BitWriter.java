package dev.tiller.pntos.cyphal.dsdl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/**
 * Lays out DSDL fields, least significant bit first. Numbers saturate, as DSDL's do by default; mask a {@code
 * truncated} field before writing it. Each method returns this writer, for chaining.
 */
public final class BitWriter {
    private byte[] bytes = new byte[32];
    private int position;

    BitWriter() {}

    /** Writes a {@code bool}. */
    public BitWriter bool(boolean value) {
        return put(value ? 1 : 0, 1);
    }

    /** Writes a {@code uintN}; with zero, a {@code voidN}. At 64 bits the value is taken as unsigned. */
    public BitWriter unsigned(long value, int bits) {
        return put(bits == Long.SIZE ? value : Math.max(0, Math.min(value, (1L << bits) - 1)), bits);
    }

    /** Writes an {@code intN}. */
    public BitWriter signed(long value, int bits) {
        long max = Long.MAX_VALUE >> (Long.SIZE - bits);
        return put(Math.max(-max - 1, Math.min(value, max)), bits);
    }

    /** Writes a {@code float16}, {@code float32} or {@code float64}. */
    public BitWriter real(double value, int bits) {
        return switch (bits) {
            case 16 -> put(Float16.toBits(value), bits);
            case 32 -> put(Float.floatToIntBits(saturate(value)), bits);
            case 64 -> put(Double.doubleToLongBits(value), bits);
            default -> throw new IllegalArgumentException("DSDL has no float" + bits + ". Use 16, 32 or 64 bits.");
        };
    }

    /**
     * Writes the length that comes before the elements of a {@code T[<=capacity]}.
     *
     * @throws IllegalArgumentException if the array does not fit
     */
    public BitWriter length(int length, int capacity) {
        if (length > capacity) {
            throw new IllegalArgumentException(length + " elements do not fit an array of at most " + capacity);
        }
        return put(length, lengthBits(capacity));
    }

    /** Writes a {@code uint8[N]}, which has no length before it. */
    public BitWriter fixedBytes(byte[] value) {
        for (byte each : value) {
            put(each, Byte.SIZE);
        }
        return this;
    }

    /** Writes a {@code uint8[<=capacity]}. */
    public BitWriter bytes(byte[] value, int capacity) {
        return length(value.length, capacity).fixedBytes(value);
    }

    /** Writes text as UTF-8 in a {@code uint8[<=capacity]}. */
    public BitWriter text(String value, int capacity) {
        return bytes(value.getBytes(UTF_8), capacity);
    }

    /** Writes a field whose type is a {@code @sealed} definition: it starts and ends on a byte boundary. */
    public <T> BitWriter sealed(T value, DsdlCodec<T> codec) {
        return align().fixedBytes(codec.toBytes(value));
    }

    /** Writes a field whose type has an {@code @extent}: its size in bytes comes first. */
    public <T> BitWriter delimited(T value, DsdlCodec<T> codec) {
        byte[] nested = codec.toBytes(value);
        return align().put(nested.length, Integer.SIZE).fixedBytes(nested);
    }

    /** Pads to a byte boundary, as DSDL does before an array of composite values. */
    public BitWriter align() {
        return put(0, -position & 7);
    }

    byte[] toBytes() {
        return Arrays.copyOf(bytes, (position + 7) / 8);
    }

    static int lengthBits(int capacity) {
        if (capacity < 1 << 8) {
            return 8;
        }
        return capacity < 1 << 16 ? 16 : 32;
    }

    private static float saturate(double value) {
        return (float) (Double.isFinite(value) ? Math.max(-Float.MAX_VALUE, Math.min(value, Float.MAX_VALUE)) : value);
    }

    private BitWriter put(long value, int bits) {
        if (position + bits > bytes.length * 8) {
            bytes = Arrays.copyOf(bytes, bytes.length * 2);
        }
        for (int bit = 0; bit < bits; bit++, position++) {
            bytes[position >> 3] |= (byte) (((value >>> bit) & 1) << (position & 7));
        }
        return this;
    }
}
