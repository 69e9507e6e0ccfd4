package dev.tiller.pntos.lcm;

import dev.tiller.blackboard.input.InputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A cursor over the events of an LCM log. It streams through one small window, so a log of any length takes the same
 * memory and an event that nobody looks at costs only its header. After damage it reads on from the next good event.
 */
public final class LogReader implements AutoCloseable {
    static final int SYNC = 0xEDA1DA01;
    static final int HEADER_BYTES = 28;
    private static final int LOGGED_AT = 12;
    private static final int CHANNEL_SIZE_AT = 20;
    private static final int PAYLOAD_SIZE_AT = 24;
    private static final int LONGEST_CHANNEL = 999;

    /**
     * A stretch of a log that holds no whole event.
     *
     * @param offset where it begins, in bytes from the start of the file
     * @param bytesLost its length
     */
    public record Damage(long offset, long bytesLost) {}

    private final Path path;
    private final FileWindow file;
    private final Consumer<Damage> onDamage;
    private final ChannelNames names = new ChannelNames();
    private long nextOffset;
    private long payloadOffset;
    private int payloadBytes;
    private long loggedMicros;
    private String channel = "";

    private LogReader(Path path, FileWindow file, Consumer<Damage> onDamage) {
        this.path = path;
        this.file = file;
        this.onDamage = onDamage;
    }

    /**
     * Opens a log, with the cursor before its first event.
     *
     * @param onDamage hears of each stretch that had to be passed over
     * @throws InputException if the file is missing, empty, or holds no LCM event
     */
    public static LogReader open(Path path, Consumer<Damage> onDamage) {
        LogReader reader = new LogReader(path, FileWindow.open(path), onDamage);
        long size = reader.sizeBytes();
        if (reader.findEvent(0) < size) {
            return reader;
        }
        reader.close();
        throw new InputException(
                size == 0
                        ? path + ": byte 0: the file is empty. Give an LCM event log, as lcm-logger writes one."
                        : path + ": byte 0: not an LCM event log: no event starts here or in the " + size
                                + " bytes that follow. Give a log as lcm-logger writes one, uncompressed.");
    }

    /** Moves to the next whole event; false at the end of the log. */
    public boolean next() {
        long offset = findEvent(nextOffset);
        if (offset > nextOffset) {
            onDamage.accept(new Damage(nextOffset, offset - nextOffset));
        }
        nextOffset = offset;
        if (offset == file.size()) {
            return false;
        }
        int channelBytes = file.intAt(offset + CHANNEL_SIZE_AT);
        loggedMicros = file.longAt(offset + LOGGED_AT);
        payloadBytes = file.intAt(offset + PAYLOAD_SIZE_AT);
        channel = file.nameAt(offset + HEADER_BYTES, channelBytes, names);
        payloadOffset = offset + HEADER_BYTES + channelBytes;
        nextOffset = payloadOffset + payloadBytes;
        return true;
    }

    /** The channel that the current event was published on. */
    public String channel() {
        return channel;
    }

    /** When the logger received the current event, in microseconds since 1970. Not its time of validity. */
    public long loggedMicros() {
        return loggedMicros;
    }

    /**
     * The current event's bytes, valid until the cursor moves. Of a payload over 256 KiB only that much is given: no
     * message that {@link AspnCodec} knows comes near it, and a log may hold images larger than the heap.
     */
    public ByteBuffer payload() {
        return file.view(payloadOffset, Math.min(payloadBytes, FileWindow.CAPACITY));
    }

    /** How much of the file lies before the next event. */
    public long positionBytes() {
        return nextOffset;
    }

    /** The length that the file had when it was opened; what is appended later is not read. */
    public long sizeBytes() {
        return file.size();
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException failure) {
            throw FileWindow.unreadable(path, failure);
        }
    }

    /** The offset of the first believable event at or after {@code from}, or the file's size. */
    private long findEvent(long from) {
        for (long offset = from; offset < file.size(); offset++) {
            long end = claimedEnd(offset);
            if (end > 0 && (startsEvent(end) || !holdsEvent(offset + 1, end))) {
                return offset;
            }
        }
        return file.size();
    }

    /** Where the event at this offset says that it ends, or 0 if no event can be there. */
    private long claimedEnd(long offset) {
        if (offset + HEADER_BYTES > file.size() || file.intAt(offset) != SYNC) {
            return 0;
        }
        int channelBytes = file.intAt(offset + CHANNEL_SIZE_AT);
        int dataBytes = file.intAt(offset + PAYLOAD_SIZE_AT);
        long end = offset + HEADER_BYTES + channelBytes + dataBytes;
        return channelBytes > 0 && channelBytes <= LONGEST_CHANNEL && dataBytes >= 0 && end <= file.size() ? end : 0;
    }

    private boolean startsEvent(long offset) {
        return offset == file.size() || (offset + Integer.BYTES <= file.size() && file.intAt(offset) == SYNC);
    }

    /** An event that was cut short, or whose length is damaged, would swallow the good ones after it. */
    private boolean holdsEvent(long from, long to) {
        for (long offset = from; offset < to; offset++) {
            if (claimedEnd(offset) > 0) {
                return true;
            }
        }
        return false;
    }
}
