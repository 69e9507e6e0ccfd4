package dev.tiller.pntos.lcm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Turns a channel's bytes into its name, without making a new string for each of a log's million events. */
final class ChannelNames {
    private static final int REMEMBERED = 32;

    private final byte[][] encoded = new byte[REMEMBERED][0];
    private final String[] names = new String[REMEMBERED];
    private int oldest;

    /** The name spelt by these bytes, of which there is at least one. */
    String of(byte[] bytes, int from, int length) {
        for (int place = 0; place < REMEMBERED; place++) {
            if (encoded[place].length == length
                    && Arrays.equals(encoded[place], 0, length, bytes, from, from + length)) {
                return names[place];
            }
        }
        String name = new String(bytes, from, length, UTF_8);
        encoded[oldest] = Arrays.copyOfRange(bytes, from, from + length);
        names[oldest] = name;
        oldest = (oldest + 1) % REMEMBERED;
        return name;
    }
}
