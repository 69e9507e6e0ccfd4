package dev.tiller.app.internal.cobra;

import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.ValueType;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.lcm.AspnCodec;
import dev.tiller.pntos.lcm.MalformedMessageException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/** The seven registry types, to and from the protocol's words. */
final class ValueWords {
    private static final String LCM = "lcm";
    /** A Java payload that is no ASPN message shows in Cobra as a serialized message of its recorded JSON. */
    private static final String JAVA = "serialized:tiller";

    private final Codecs codecs;

    ValueWords(Codecs codecs) {
        this.codecs = codecs;
    }

    Object read(Words words) {
        String type = words.next(String.class);
        return switch (type) {
            case "text" -> words.next(String.class);
            case "text_list" -> words.nextList(String.class);
            case "integer" -> words.next(Long.class);
            case "boolean" -> words.next(Boolean.class);
            case "real" -> words.next(Double.class);
            case "real_array" ->
                RealArray.shaped(
                        words.nextList(Long.class).stream()
                                .mapToInt(Long::intValue)
                                .toArray(),
                        words.nextList(Double.class).stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray());
            case "message" ->
                message(
                        words.next(String.class),
                        new OpaqueMessage(words.next(String.class), words.next(Long.class), words.next(String.class)));
            default -> throw new IllegalArgumentException("'" + type + "' is not a type");
        };
    }

    List<Object> write(Object value) {
        return switch (ValueType.of(value)) {
            case TEXT -> List.of("text", value);
            case TEXT_LIST -> List.of("text_list", value);
            case INTEGER -> List.of("integer", value);
            case BOOLEAN -> List.of("boolean", value);
            case REAL -> List.of("real", value);
            case REAL_ARRAY ->
                List.of(
                        "real_array",
                        Arrays.stream(((RealArray) value).shape()).boxed().toList(),
                        Arrays.stream(((RealArray) value).toArray()).boxed().toList());
            case MESSAGE -> {
                Message message = value instanceof Message whole ? whole : new Message(value, "");
                OpaqueMessage packed = pack(message);
                yield List.of("message", message.source(), packed.format(), packed.timeNanos(), packed.base64());
            }
        };
    }

    private Message message(String source, OpaqueMessage packed) {
        byte[] data = Base64.getDecoder().decode(packed.base64());
        try {
            if (packed.format().equals(LCM)) {
                // Only a message that survives the way back is given its Java type: nothing in it may be lost.
                return AspnCodec.decode(ByteBuffer.wrap(data))
                        .filter(decoded -> Arrays.equals(AspnCodec.encode(decoded), data))
                        .map(decoded -> new Message(decoded, source))
                        .orElse(new Message(packed, source));
            }
            if (packed.format().equals(JAVA)
                    && codecs.fromJson(new String(data, StandardCharsets.UTF_8)) instanceof Message java) {
                return new Message(java.payload(), source);
            }
            return new Message(packed, source);
        } catch (MalformedMessageException | InputException notOurs) {
            return new Message(packed, source);
        }
    }

    private OpaqueMessage pack(Message message) {
        Base64.Encoder base64 = Base64.getEncoder();
        if (message.payload() instanceof OpaqueMessage packed) {
            return packed;
        } else if (message.payload() instanceof AspnMessage aspn && AspnCodec.canEncode(aspn)) {
            return new OpaqueMessage(LCM, 0, base64.encodeToString(AspnCodec.encode(aspn)));
        }
        return new OpaqueMessage(
                JAVA, 0, base64.encodeToString(codecs.toJson(message).getBytes(StandardCharsets.UTF_8)));
    }
}
