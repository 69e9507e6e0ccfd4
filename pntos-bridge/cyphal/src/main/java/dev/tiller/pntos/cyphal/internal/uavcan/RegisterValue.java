package dev.tiller.pntos.cyphal.internal.uavcan;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tiller.pntos.cyphal.dsdl.BitReader;
import dev.tiller.pntos.cyphal.dsdl.BitWriter;
import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.MalformedPayloadException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** What a register holds: nothing, text, bytes, or numbers of one kind. */
public sealed interface RegisterValue {
    int MAX_BYTES = 256;
    DsdlCodec<RegisterValue> CODEC = DsdlCodec.of(RegisterValue::write, RegisterValue::read);

    /** No value: a request that only reads, or the answer for a register that does not exist. */
    record None() implements RegisterValue {}

    /**
     * A {@code string}.
     *
     * @param text at most 256 bytes of UTF-8
     */
    record Text(String text) implements RegisterValue {}

    /**
     * An {@code unstructured} value.
     *
     * @param hex at most 256 bytes, in hexadecimal
     */
    record Bytes(String hex) implements RegisterValue {}

    /**
     * An array of bits, integers, naturals or reals; a single number is an array of one.
     *
     * @param kind what each element is
     * @param elements converted to that kind
     */
    record Numbers(Primitive kind, List<Number> elements) implements RegisterValue {
        public Numbers {
            if (elements.size() > kind.capacity()) {
                throw new IllegalArgumentException(
                        elements.size() + " numbers are too many: an array of " + kind + " holds " + kind.capacity());
            }
            elements = elements.stream().map(kind::convert).toList();
        }

        static Numbers read(Primitive kind, int count, BitReader in) {
            return new Numbers(
                    kind, Stream.generate(() -> kind.read(in)).limit(count).toList());
        }

        void writeElements(BitWriter out) {
            elements.forEach(element -> kind.write(element, out));
        }
    }

    /**
     * This value in the type and size of another, by pycyphal's rules: text and bytes stand for each other, and numbers
     * change kind, with spare ones dropped and missing ones zero.
     *
     * @throws IllegalArgumentException if one is numbers and the other is not, or a number is out of range
     */
    default RegisterValue convertedLike(RegisterValue model) {
        if (this instanceof Numbers given && model instanceof Numbers wanted) {
            Stream<Number> padded = Stream.concat(given.elements.stream(), Stream.generate(() -> 0));
            return new Numbers(wanted.kind, padded.limit(wanted.elements.size()).toList());
        }
        if (this instanceof Text given && model instanceof Bytes) {
            return new Bytes(HexFormat.of().formatHex(given.text.getBytes(UTF_8)));
        }
        if (this instanceof Bytes given && model instanceof Text) {
            return new Text(new String(HexFormat.of().parseHex(given.hex), UTF_8));
        }
        if (getClass() != model.getClass()) {
            throw new IllegalArgumentException("it holds " + model.typeName() + ", not " + typeName());
        }
        return this;
    }

    /** The type as the specification writes it, such as {@code natural16[1]}. */
    default String typeName() {
        if (this instanceof Numbers numbers) {
            return numbers.kind + "[" + numbers.elements.size() + "]";
        }
        return this instanceof Text ? "string" : this instanceof Bytes ? "unstructured" : "empty";
    }

    // The union's tags are empty, string, unstructured, and then the primitives in their order.
    @SuppressWarnings("EnumOrdinal")
    private void write(BitWriter out) {
        if (this instanceof Text text) {
            out.unsigned(1, 8).text(text.text, MAX_BYTES);
        } else if (this instanceof Bytes bytes) {
            out.unsigned(2, 8).bytes(HexFormat.of().parseHex(bytes.hex), MAX_BYTES);
        } else if (this instanceof Numbers numbers) {
            out.unsigned(3L + numbers.kind.ordinal(), 8).length(numbers.elements.size(), numbers.kind.capacity());
            numbers.writeElements(out);
        } else {
            out.unsigned(0, 8);
        }
    }

    @SuppressWarnings("EnumOrdinal")
    private static RegisterValue read(BitReader in) {
        int tag = (int) in.unsigned(8);
        if (tag >= 3 + Primitive.values().length) {
            throw new MalformedPayloadException("a register value has no form " + tag);
        }
        return switch (tag) {
            case 0 -> new None();
            case 1 -> new Text(in.text(MAX_BYTES));
            case 2 -> new Bytes(HexFormat.of().formatHex(in.bytes(MAX_BYTES)));
            default -> {
                Primitive kind = Primitive.values()[tag - 3];
                yield Numbers.read(kind, in.length(kind.capacity()), in);
            }
        };
    }
}
