package dev.tiller.bt.recording;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;

/** Streams UTF-16, in which PowerShell saves what it copies, as UTF-8. */
final class Utf16Input extends InputStream {
    private static final int CHUNK_CHARS = 8192;
    private static final int MOST_BYTES_PER_CHAR = 3;

    private final Reader text;
    private final CharsetEncoder encoder = UTF_8.newEncoder();
    private final CharBuffer chars = CharBuffer.allocate(CHUNK_CHARS);
    private final ByteBuffer bytes =
            ByteBuffer.allocate(MOST_BYTES_PER_CHAR * CHUNK_CHARS).flip();

    private Utf16Input(InputStream in) {
        text = new InputStreamReader(in, UTF_16);
    }

    /** The same bytes, unless they start with UTF-16's byte-order mark. */
    static InputStream asUtf8(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, 3);
        byte[] start = in.readNBytes(3);
        in.unread(start);
        boolean marked = Arrays.equals(start, new byte[] {(byte) 0xFF, (byte) 0xFE, '{'})
                || Arrays.equals(start, new byte[] {(byte) 0xFE, (byte) 0xFF, 0});
        return marked ? new Utf16Input(in) : in;
    }

    @Override
    public int read() throws IOException {
        return fill() ? Byte.toUnsignedInt(bytes.get()) : -1;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
        if (!fill()) {
            return -1;
        }
        int count = Math.min(length, bytes.remaining());
        bytes.get(into, from, count);
        return count;
    }

    private boolean fill() throws IOException {
        while (!bytes.hasRemaining()) {
            if (text.read(chars) < 0) {
                return false;
            }
            // Half of a surrogate pair stays behind for the next round.
            encoder.encode(chars.flip(), bytes.clear(), false);
            chars.compact();
            bytes.flip();
        }
        return true;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
