package dev.tiller.pntos.lcm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;

/** Writes an LCM event log that LCM's own tools play. Events are numbered from 0 and buffered until flushed. */
public final class LogWriter implements Closeable, Flushable {
    private final DataOutputStream out;
    private long eventNumber;

    /** Starts a log on a stream, which closing the writer closes. */
    public LogWriter(OutputStream out) {
        this.out = new DataOutputStream(new BufferedOutputStream(out, 1 << 16));
    }

    /**
     * Appends one event.
     *
     * @param loggedMicros microseconds since 1970; a player paces the log by it
     */
    public void write(long loggedMicros, String channel, byte[] payload) throws IOException {
        byte[] name = channel.getBytes(UTF_8);
        out.writeInt(LogReader.SYNC);
        out.writeLong(eventNumber++);
        out.writeLong(loggedMicros);
        out.writeInt(name.length);
        out.writeInt(payload.length);
        out.write(name);
        out.write(payload);
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
