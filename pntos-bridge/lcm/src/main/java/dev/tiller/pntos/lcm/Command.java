package dev.tiller.pntos.lcm;

import java.nio.ByteBuffer;

/**
 * An operator's wish to set one key of a running mission: {@code tiller.command_t} on the wire.
 *
 * @param id chosen by the sender; the {@link Reply} repeats it
 * @param key a path; only those under {@code /operator/} are obeyed
 * @param value spelt as after {@code --set}
 */
public record Command(long id, String key, String value) {
    private static final long FINGERPRINT = 0xA51131B2F24FFD98L;

    byte[] encode() {
        return new Encoder(FINGERPRINT).int64(id).text(key).text(value).bytes();
    }

    static Command decode(ByteBuffer bytes) throws MalformedMessageException {
        Decoder in = new Decoder(bytes).expect(FINGERPRINT, "tiller.command_t");
        return new Command(in.int64(), in.text(), in.text());
    }
}
