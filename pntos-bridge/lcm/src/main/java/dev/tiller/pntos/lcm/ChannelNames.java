package dev.tiller.pntos.lcm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Turns a channel's bytes into its name, without making a new string for each of a log's million events. */
final class ChannelNames {
    private static final int REMEMBERED = 32;

    private final byte[][] encoded = new byte[REMEMBERED][0];
    private final String[] names = new String[REMEMBERED];
    private byte[] scratch = new byte[64];
    private int oldest;

    /** The name spelt by all of the remaining bytes, of which there is at least one. */
    String of(ByteBuffer bytes) {
        int length = bytes.remaining();
        if (length > scratch.length) {
            scratch = new byte[length];
        }
        bytes.get(scratch, 0, length);
        for (int place = 0; place < REMEMBERED; place++) {
            if (encoded[place].length == length && Arrays.equals(encoded[place], 0, length, scratch, 0, length)) {
                return names[place];
            }
        }
        String name = new String(scratch, 0, length, UTF_8);
        encoded[oldest] = Arrays.copyOf(scratch, length);
        names[oldest] = name;
        oldest = (oldest + 1) % REMEMBERED;
        return name;
    }
}
