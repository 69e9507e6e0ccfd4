package dev.tiller.bt.recording;

import dev.tiller.blackboard.input.InputException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;

/** Hands lines straight to the operating system, so that a killed process loses none that it was given. */
final class FileSink implements LineSink {
    private final Path path;
    private final FileOutputStream file;
    private long lastingBytes;
    private boolean endsProvisionally;

    FileSink(Path path) {
        this.path = path;
        try {
            file = new FileOutputStream(path.toFile());
        } catch (IOException e) {
            throw new InputException("Cannot record to " + e.getMessage() + ". Choose a file that can be written.", e);
        }
    }

    @Override
    public void lines(byte[] utf8, int length) throws IOException {
        append(utf8, length);
        lastingBytes += length;
    }

    @Override
    public void provisional(byte[] utf8, int length) throws IOException {
        append(utf8, length);
        endsProvisionally = true;
    }

    // Writes over the provisional line before cutting it off: a crash in between then still finds the ticks it covered.
    private void append(byte[] utf8, int length) throws IOException {
        if (endsProvisionally) {
            file.getChannel().position(lastingBytes);
        }
        file.write(utf8, 0, length);
        if (endsProvisionally) {
            file.getChannel().truncate(lastingBytes + length);
            endsProvisionally = false;
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    @Override
    public String toString() {
        return path.toString();
    }
}
