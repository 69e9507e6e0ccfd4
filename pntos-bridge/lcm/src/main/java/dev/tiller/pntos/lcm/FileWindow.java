package dev.tiller.pntos.lcm;

import dev.tiller.blackboard.input.InputException;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads a file by offset through one buffer. Mapping the file instead would count all of it as resident memory. */
final class FileWindow implements Closeable {
    static final int CAPACITY = 256 * 1024;
    /** Kept before the byte asked for, because a reader looks at the next event before it reads this one. */
    private static final int LOOK_BACK = 16 * 1024;

    private final Path path;
    private final FileChannel channel;
    private final long size;
    // An array costs one more copy, but spares each number of a header a direct buffer's chain of calls.
    private final byte[] bytes = new byte[LOOK_BACK + CAPACITY];
    private final ByteBuffer window = ByteBuffer.wrap(bytes);
    private final ByteBuffer view = window.duplicate();
    private long start;
    private long end;

    private FileWindow(Path path, FileChannel channel) throws IOException {
        this.path = path;
        this.channel = channel;
        size = channel.size();
    }

    static FileWindow open(Path path) {
        if (!Files.isRegularFile(path)) {
            String cause = Files.exists(path) ? "a folder, pipe or device, not a file" : "no such file";
            throw new InputException(path + ": " + cause + ". Give the path of an LCM event log.");
        }
        try {
            return new FileWindow(path, FileChannel.open(path));
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }

    static InputException unreadable(Path path, IOException failure) {
        return new InputException(path + ": cannot be read (" + failure + "). Check the file and its permissions.");
    }

    long size() {
        return size;
    }

    int intAt(long offset) {
        int at = reach(offset, Integer.BYTES);
        return bytes[at] << 24 | (bytes[at + 1] & 0xFF) << 16 | (bytes[at + 2] & 0xFF) << 8 | (bytes[at + 3] & 0xFF);
    }

    long longAt(long offset) {
        return (long) intAt(offset) << Integer.SIZE | Integer.toUnsignedLong(intAt(offset + Integer.BYTES));
    }

    String nameAt(long offset, int length, ChannelNames names) {
        return names.of(bytes, reach(offset, length), length);
    }

    /** These bytes, valid until the next call of any method. */
    ByteBuffer view(long offset, int length) {
        int index = reach(offset, length);
        return view.limit(index + length).position(index);
    }

    private int reach(long offset, int length) {
        if (offset < start || offset + length > end) {
            fill(Math.max(0, offset - LOOK_BACK));
        }
        return (int) (offset - start);
    }

    private void fill(long from) {
        window.clear().limit((int) Math.min(window.capacity(), size - from));
        try {
            while (window.hasRemaining()) {
                if (channel.read(window, from + window.position()) < 0) {
                    throw new EOFException("it shrank while being read");
                }
            }
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
        start = from;
        end = from + window.position();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
