package dev.tiller.pntos.cyphal.internal.transport;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * One piece of a transfer. Cyphal/UDP and Cyphal/serial share this layout: a 24-byte header, then the piece.
 *
 * @param envelope the transfer that it belongs to
 * @param index its place in the transfer, from zero
 * @param last whether it ends the transfer
 * @param payload its piece of the transfer's payload and checksum
 */
@SuppressWarnings("ArrayRecordComponent") // Frames are handed on, never compared or changed.
public record Frame(Envelope envelope, int index, boolean last, byte[] payload) {
    static final int HEADER_BYTES = 24;
    private static final int VERSION = 1;
    private static final int SERVICE_FLAG = 0x8000;
    private static final int REQUEST_FLAG = 0x4000;

    /** Cuts a payload, followed by its checksum, into frames that carry at most {@code mtu} bytes each. */
    static List<Frame> split(Envelope envelope, byte[] payload, int mtu) {
        byte[] checked = Checksums.append(payload);
        List<Frame> frames = new ArrayList<>();
        for (int start = 0; start < checked.length; start += mtu) {
            int end = Math.min(start + mtu, checked.length);
            frames.add(
                    new Frame(envelope, frames.size(), end == checked.length, Arrays.copyOfRange(checked, start, end)));
        }
        return frames;
    }

    /** The frame in these bytes, or nothing if its header is damaged, of another version or against the rules. */
    static Optional<Frame> parse(byte[] image, int length) {
        if (length <= HEADER_BYTES || image[0] != VERSION || Checksums.header(image, HEADER_BYTES) != 0) {
            return Optional.empty();
        }
        ByteBuffer in = ByteBuffer.wrap(image).order(ByteOrder.LITTLE_ENDIAN);
        Envelope envelope = new Envelope(in.get(1), in.getChar(2), in.getChar(4), port(in.getChar(6)), in.getLong(8));
        int place = in.getInt(16);
        if (!envelope.isValid()) {
            return Optional.empty();
        }
        byte[] payload = Arrays.copyOfRange(image, HEADER_BYTES, length);
        return Optional.of(new Frame(envelope, place & Integer.MAX_VALUE, place < 0, payload));
    }

    byte[] toBytes() {
        ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + payload.length).order(ByteOrder.LITTLE_ENDIAN);
        out.put((byte) VERSION)
                .put((byte) envelope.priority())
                .putShort((short) envelope.source())
                .putShort((short) envelope.destination())
                .putShort((short) specifier(envelope.port()))
                .putLong(envelope.transferId())
                .putInt(last ? index | Integer.MIN_VALUE : index)
                .putShort((short) 0);
        // The header's checksum alone is big-endian, so that a sound header sums to zero.
        out.order(ByteOrder.BIG_ENDIAN).putShort((short) Checksums.header(out.array(), out.position()));
        return out.put(payload).array();
    }

    private static Port port(int specifier) {
        if ((specifier & SERVICE_FLAG) == 0) {
            return Port.subject(specifier);
        }
        int id = specifier & (REQUEST_FLAG - 1);
        return (specifier & REQUEST_FLAG) == 0 ? Port.response(id) : Port.request(id);
    }

    private static int specifier(Port port) {
        return switch (port.role()) {
            case MESSAGE -> port.id();
            case REQUEST -> SERVICE_FLAG | REQUEST_FLAG | port.id();
            case RESPONSE -> SERVICE_FLAG | port.id();
        };
    }
}
