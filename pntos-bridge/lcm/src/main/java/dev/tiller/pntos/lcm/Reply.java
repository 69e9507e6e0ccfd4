package dev.tiller.pntos.lcm;

import java.nio.ByteBuffer;

/**
 * What became of a {@link Command}: {@code tiller.reply_t} on the wire.
 *
 * @param id the command's
 * @param accepted whether the key was set
 * @param detail what was set, or why nothing was
 */
public record Reply(long id, boolean accepted, String detail) {
    private static final long FINGERPRINT = 0x49B5207B144406EDL;

    byte[] encode() {
        return new Encoder(FINGERPRINT)
                .int64(id)
                .int8(accepted ? 1 : 0)
                .text(detail)
                .bytes();
    }

    static Reply decode(ByteBuffer bytes) throws MalformedMessageException {
        Decoder in = new Decoder(bytes).expect(FINGERPRINT, "tiller.reply_t");
        return new Reply(in.int64(), in.int8() != 0, in.text());
    }
}
