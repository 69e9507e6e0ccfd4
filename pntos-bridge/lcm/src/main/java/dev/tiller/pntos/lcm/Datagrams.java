package dev.tiller.pntos.lcm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Lays a message out in the datagrams of LCM's multicast protocol: one if it fits, otherwise fragments. */
final class Datagrams {
    /** "LC02", then a sequence number, the channel with a closing zero, and the payload. */
    static final int WHOLE = 0x4C433032;
    /** "LC03", a sequence number, the payload's size, this part's offset, number and count; the first has the channel. */
    static final int FRAGMENT = 0x4C433033;

    static final int WHOLE_HEADER_BYTES = 8;
    static final int FRAGMENT_HEADER_BYTES = 20;
    private static final int BODY_BYTES = 64_000;

    private Datagrams() {}

    static List<byte[]> of(int sequence, String channel, byte[] payload) {
        byte[] name = (channel + '\0').getBytes(UTF_8);
        int total = name.length + payload.length;
        if (total <= BODY_BYTES) {
            ByteBuffer whole = ByteBuffer.allocate(WHOLE_HEADER_BYTES + total);
            return List.of(
                    whole.putInt(WHOLE).putInt(sequence).put(name).put(payload).array());
        }
        int count = (total + BODY_BYTES - 1) / BODY_BYTES;
        List<byte[]> fragments = new ArrayList<>();
        int offset = 0;
        for (int number = 0; number < count; number++) {
            int nameBytes = number == 0 ? name.length : 0;
            int length = Math.min(BODY_BYTES - nameBytes, payload.length - offset);
            ByteBuffer fragment = ByteBuffer.allocate(FRAGMENT_HEADER_BYTES + nameBytes + length);
            fragment.putInt(FRAGMENT).putInt(sequence).putInt(payload.length).putInt(offset);
            fragment.putShort((short) number).putShort((short) count);
            fragments.add(fragment.put(name, 0, nameBytes)
                    .put(payload, offset, length)
                    .array());
            offset += length;
        }
        return fragments;
    }
}
