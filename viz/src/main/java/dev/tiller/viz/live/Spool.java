package dev.tiller.viz.live;

import dev.tiller.bt.recording.LineSink;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The recording so far, in a temporary file. Browsers fetch from it at their own pace, so a late one sees the whole run,
 * and a slow one costs neither memory nor the recorder's time.
 */
final class Spool implements LineSink {
    private static final int MOST_BYTES_AT_ONCE = 1 << 19;

    private final Path path;
    private final RandomAccessFile file;
    private long length;
    private boolean ended;

    Spool() throws IOException {
        path = Files.createTempFile("tiller-view", ".jsonl");
        file = new RandomAccessFile(path.toFile(), "rw");
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            // The open file lives on without its name, so even a killed run leaves nothing behind.
            Files.delete(path);
        }
    }

    @Override
    public synchronized void lines(byte[] utf8, int count) throws IOException {
        file.seek(length);
        file.write(utf8, 0, count);
        length += count;
    }

    @Override
    public void provisional(byte[] utf8, int count) throws IOException {
        lines(utf8, count);
    }

    /** The recorder has finished; browsers may go on reading. */
    @Override
    public synchronized void close() {
        ended = true;
    }

    synchronized boolean hasEnded() {
        return ended;
    }

    synchronized long length() {
        return length;
    }

    /** The bytes between two offsets, or as many of the first as make one answer. */
    synchronized byte[] read(long from, long to) throws IOException {
        if (from < 0 || from > to || to > length) {
            throw new Refusal(Refusal.BAD_REQUEST, "The recording has bytes 0 to " + length + ".");
        }
        byte[] bytes = new byte[(int) Math.min(MOST_BYTES_AT_ONCE, to - from)];
        file.seek(from);
        file.readFully(bytes);
        return bytes;
    }

    synchronized void delete() throws IOException {
        file.close();
        Files.deleteIfExists(path);
    }
}
