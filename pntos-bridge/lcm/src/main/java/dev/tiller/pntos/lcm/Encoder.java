package dev.tiller.pntos.lcm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Builds one message from LCM's primitive types, all big-endian. */
final class Encoder {
    private ByteBuffer out = ByteBuffer.allocate(1024);

    Encoder(long fingerprint) {
        out.putLong(fingerprint);
    }

    Encoder int8(int value) {
        room(Byte.BYTES).put((byte) value);
        return this;
    }

    Encoder int16(int value) {
        room(Short.BYTES).putShort((short) value);
        return this;
    }

    Encoder int32(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    Encoder int64(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    Encoder reals(double... values) {
        for (double value : values) {
            room(Double.BYTES).putDouble(value);
        }
        return this;
    }

    /** The length counts a closing zero byte. */
    Encoder text(String value) {
        byte[] bytes = value.getBytes(UTF_8);
        int32(bytes.length + 1).room(bytes.length).put(bytes);
        return int8(0);
    }

    byte[] bytes() {
        return Arrays.copyOf(out.array(), out.position());
    }

    private ByteBuffer room(int bytes) {
        if (out.remaining() < bytes) {
            out = ByteBuffer.allocate(2 * out.capacity() + bytes).put(out.flip());
        }
        return out;
    }
}
