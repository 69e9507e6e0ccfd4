package dev.tiller.pntos.lcm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/** Takes LCM's primitive types off a message. No length is believed before the bytes are seen to be there. */
final class Decoder {
    private final ByteBuffer in;

    Decoder(ByteBuffer in) {
        this.in = in;
    }

    Decoder expect(long fingerprint, String type) throws MalformedMessageException {
        if (int64() != fingerprint) {
            throw new MalformedMessageException("not a " + type);
        }
        return this;
    }

    Decoder skip(long bytes) throws MalformedMessageException {
        holding(bytes).position(in.position() + (int) bytes);
        return this;
    }

    byte int8() throws MalformedMessageException {
        return holding(Byte.BYTES).get();
    }

    short int16() throws MalformedMessageException {
        return holding(Short.BYTES).getShort();
    }

    int int32() throws MalformedMessageException {
        return holding(Integer.BYTES).getInt();
    }

    long int64() throws MalformedMessageException {
        return holding(Long.BYTES).getLong();
    }

    double real() throws MalformedMessageException {
        return holding(Double.BYTES).getDouble();
    }

    double[] reals(int count) throws MalformedMessageException {
        holding((long) count * Double.BYTES);
        double[] values = new double[count];
        for (int place = 0; place < count; place++) {
            values[place] = in.getDouble();
        }
        return values;
    }

    String text() throws MalformedMessageException {
        int length = int32();
        holding(length);
        byte[] bytes = new byte[length];
        in.get(bytes);
        if (length == 0 || bytes[length - 1] != 0) {
            throw new MalformedMessageException("a string lacks its closing zero");
        }
        return new String(bytes, 0, length - 1, UTF_8);
    }

    /** The constant that the next byte numbers. */
    <E> E choice(E[] constants, String field) throws MalformedMessageException {
        int number = int8();
        if (number < 0 || number >= constants.length) {
            throw new MalformedMessageException(field + " is " + number + ", which has no meaning");
        }
        return constants[number];
    }

    private ByteBuffer holding(long bytes) throws MalformedMessageException {
        if (bytes < 0) {
            throw new MalformedMessageException("a length is negative");
        }
        if (in.remaining() < bytes) {
            throw new MalformedMessageException("cut short");
        }
        return in;
    }
}
