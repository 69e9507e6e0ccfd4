package dev.tiller.pntos.cyphal.dsdl;

import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * Turns a value into the bits of a DSDL type, and back.
 *
 * @param <T> the Java form of the type
 */
public interface DsdlCodec<T> {
    /** Writes the fields in the order of the definition. */
    void encode(T value, BitWriter out);

    /**
     * Reads the fields in the order of the definition.
     *
     * @throws MalformedPayloadException if the bits are no value of this type
     */
    T decode(BitReader in);

    /** Joins the two directions, given as lambdas. */
    static <T> DsdlCodec<T> of(BiConsumer<T, BitWriter> encoder, Function<BitReader, T> decoder) {
        return new DsdlCodec<>() {
            @Override
            public void encode(T value, BitWriter out) {
                encoder.accept(value, out);
            }

            @Override
            public T decode(BitReader in) {
                return decoder.apply(in);
            }
        };
    }

    /** The payload of a transfer that carries this value. */
    default byte[] toBytes(T value) {
        BitWriter out = new BitWriter();
        encode(value, out);
        return out.toBytes();
    }

    /** The value that a transfer's payload carries. Missing bytes count as zero, and spare ones are ignored. */
    default T fromBytes(byte[] payload) {
        return decode(new BitReader(payload));
    }
}
