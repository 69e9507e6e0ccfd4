package dev.tiller.pntos.lcm;

import dev.tiller.blackboard.Codec;
import dev.tiller.blackboard.Codecs;
import dev.tiller.pntos.aspn.Altitude;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Velocity;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * ASPN-23 measurements to and from LCM's encoding: {@link Imu}, {@link Position}, {@link Velocity}, {@link Pva},
 * {@link Barometer} and {@link Altitude}. Error models and integrity values are passed over, and written empty.
 */
public final class AspnCodec {
    private AspnCodec() {}

    /**
     * Reads a message from the buffer's position, and moves the position.
     *
     * @return empty if the message is of a type that this codec does not know
     * @throws MalformedMessageException if it is cut short, holds an impossible length or code, or is not geodetic
     */
    public static Optional<AspnMessage> decode(ByteBuffer bytes) throws MalformedMessageException {
        Decoder in = new Decoder(bytes);
        AspnType type = AspnType.withFingerprint(in.int64());
        return type == null ? Optional.empty() : Optional.of(AspnReader.read(type, in));
    }

    /**
     * Gives the bytes that LCM's generated code would.
     *
     * @throws IllegalArgumentException for a measurement of a user's own class
     */
    public static byte[] encode(AspnMessage message) {
        return AspnWriter.write(message);
    }

    /** Whether {@link #encode} takes this payload. */
    public static boolean canEncode(Object payload) {
        return AspnType.of(payload) != null;
    }

    /** Adds a codec for each measurement, so that a blackboard can save and record them. */
    public static Codecs addTo(Codecs codecs) {
        Codecs all = codecs;
        for (AspnType type : AspnType.values()) {
            all = all.with(new PayloadCodec<>("aspn23." + type.aspnName, type.javaType));
        }
        return all;
    }

    private record PayloadCodec<T extends AspnMessage>(String name, Class<T> type) implements Codec<T> {
        @Override
        public byte[] encode(T payload) {
            return AspnCodec.encode(payload);
        }

        @Override
        public T decode(byte[] bytes) {
            try {
                return AspnCodec.decode(ByteBuffer.wrap(bytes))
                        .filter(type::isInstance)
                        .map(type::cast)
                        .orElseThrow(() -> new IllegalArgumentException("These bytes are not an " + name + "."));
            } catch (MalformedMessageException malformed) {
                throw new IllegalArgumentException("A damaged " + name + ": " + malformed.getMessage(), malformed);
            }
        }
    }
}
