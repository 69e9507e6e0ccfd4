package dev.tiller.pntos.cyphal.internal.uavcan;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Text on its way to and from the network. */
public final class Utf8 {
    private Utf8() {}

    public static int size(String text) {
        return text.getBytes(UTF_8).length;
    }

    /** The longest start of the text that fits, cut between characters. */
    public static String fit(String text, int maxBytes) {
        byte[] bytes = text.getBytes(UTF_8);
        if (bytes.length <= maxBytes) {
            return text;
        }
        int end = maxBytes;
        while ((bytes[end] & 0xC0) == 0x80) {
            end--;
        }
        return new String(bytes, 0, end, UTF_8);
    }

    /** Another node's words, with nothing in them that starts a new line of the log or steers a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}+", " ").strip();
    }
}
