package dev.tiller.pntos.cyphal.dsdl;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Reads DSDL fields, least significant bit first. Past the end of the payload every bit is zero, as Cyphal asks. */
public final class BitReader {
    private final byte[] bytes;
    private long position;

    BitReader(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Reads a {@code bool}. */
    public boolean bool() {
        return unsigned(1) != 0;
    }

    /** Reads a {@code uintN}. At 64 bits the result is to be taken as unsigned. */
    public long unsigned(int bits) {
        long value = 0;
        for (int bit = 0; bit < bits; bit++, position++) {
            if (position >> 3 < bytes.length) {
                value |= ((bytes[(int) (position >> 3)] >> (int) (position & 7)) & 1L) << bit;
            }
        }
        return value;
    }

    /** Reads an {@code intN}. */
    public long signed(int bits) {
        return (unsigned(bits) << (Long.SIZE - bits)) >> (Long.SIZE - bits);
    }

    /** Reads a {@code float16}, {@code float32} or {@code float64}. */
    public double real(int bits) {
        return switch (bits) {
            case 16 -> Float16.fromBits((int) unsigned(bits));
            case 32 -> Float.intBitsToFloat((int) unsigned(bits));
            case 64 -> Double.longBitsToDouble(unsigned(bits));
            default -> throw new IllegalArgumentException("DSDL has no float" + bits + ". Use 16, 32 or 64 bits.");
        };
    }

    /** Passes over a {@code voidN}, or a field of no interest, and returns this reader. */
    public BitReader skip(int bits) {
        position += bits;
        return this;
    }

    /**
     * Reads the length that comes before the elements of a {@code T[<=capacity]}.
     *
     * @throws MalformedPayloadException if it is more than the capacity
     */
    public int length(int capacity) {
        long length = unsigned(BitWriter.lengthBits(capacity));
        if (length > capacity) {
            throw new MalformedPayloadException("an array of at most " + capacity + " elements claims " + length);
        }
        return (int) length;
    }

    /** Reads a {@code uint8[count]}, which has no length before it. */
    public byte[] fixedBytes(int count) {
        byte[] value = new byte[count];
        for (int i = 0; i < count; i++) {
            value[i] = (byte) unsigned(Byte.SIZE);
        }
        return value;
    }

    /** Reads a {@code uint8[<=capacity]}. */
    public byte[] bytes(int capacity) {
        return fixedBytes(length(capacity));
    }

    /** Reads a {@code uint8[<=capacity]} as UTF-8. */
    public String text(int capacity) {
        return new String(bytes(capacity), UTF_8);
    }

    /** Reads a field whose type is a {@code @sealed} definition: it starts and ends on a byte boundary. */
    public <T> T sealed(DsdlCodec<T> codec) {
        T value = codec.decode(align());
        align();
        return value;
    }

    /** Reads a field whose type has an {@code @extent}. Fields that a later version added are passed over. */
    public <T> T delimited(DsdlCodec<T> codec) {
        long size = align().unsigned(Integer.SIZE);
        if (size > Math.max(0, bytes.length - (position >> 3))) {
            throw new MalformedPayloadException("a nested value claims " + size + " bytes, more than are left");
        }
        return codec.fromBytes(fixedBytes((int) size));
    }

    /** Moves to a byte boundary, as DSDL does before an array of composite values, and returns this reader. */
    public BitReader align() {
        return skip((int) (-position & 7));
    }
}
