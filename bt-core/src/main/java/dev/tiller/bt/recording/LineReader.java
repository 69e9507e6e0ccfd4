package dev.tiller.bt.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.tiller.blackboard.input.InputException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a file a line at a time. A last line that a crash cut short is left out; damage elsewhere is an error. */
final class LineReader implements AutoCloseable {
    static final int MAX_LINE_BYTES = 1 << 28;

    private final Path path;
    private final InputStream in;
    private byte[] buffer = new byte[1 << 16];
    private int start;
    private int end;
    private int lineNumber;
    private boolean cutShort;

    LineReader(Path path) {
        this.path = path;
        try {
            in = Utf16Input.asUtf8(Files.newInputStream(path));
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    /** The next line, or null after the last whole one. */
    @Nullable
    Fields next() {
        try {
            while (true) {
                int length = lineLength();
                if (length < 0) {
                    return null;
                }
                int from = start;
                start = Math.min(end, from + length + 1);
                lineNumber++;
                if (!isBlank(from, length)) {
                    return parse(from, length);
                }
            }
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }

    private @Nullable Fields parse(int from, int length) throws IOException {
        if (lineNumber == 1 && isWideJson(from, length)) {
            throw InputException.at(
                    path.toString(),
                    1,
                    "This was saved as UTF-32, or as UTF-16 with no byte-order mark. Save it as UTF-8.");
        }
        try {
            return Fields.parse(buffer, from, length);
        } catch (JsonProcessingException | CharConversionException | IllegalArgumentException e) {
            if (lineNumber > 1 && lineLength() < 0) {
                cutShort = true;
                return null;
            }
            throw fault(cause(e, from, length));
        }
    }

    private String cause(Exception failure, int from, int length) {
        if (failure instanceof IllegalArgumentException) {
            return String.valueOf(failure.getMessage());
        }
        boolean isUtf8 = new String(buffer, from, length, UTF_8).indexOf('\uFFFD') < 0;
        return isUtf8 ? "it is not a JSON object" : "it is not UTF-8 text";
    }

    private boolean isBlank(int from, int length) {
        for (int at = from; at < from + length; at++) {
            if (buffer[at] != ' ' && buffer[at] != '\t' && buffer[at] != '\r') {
                return false;
            }
        }
        return true;
    }

    /** Perhaps a byte-order mark, then zeros around each letter. */
    private boolean isWideJson(int from, int length) {
        String opening = new String(buffer, from, Math.min(length, 16), ISO_8859_1);
        return opening.matches("(?s)[\\x00\\xFE\\xFF]*\\{\\x00+\".*");
    }

    private int lineLength() throws IOException {
        for (int length = 0; ; length++) {
            if (start + length == end && !fill()) {
                return length == 0 ? -1 : length;
            }
            if (buffer[start + length] == '\n') {
                return length;
            }
        }
    }

    private boolean fill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        if (end == buffer.length) {
            if (end >= Math.min(MAX_LINE_BYTES, Runtime.getRuntime().maxMemory() / 4)) {
                lineNumber++;
                throw fault("it is longer than " + end + " bytes");
            }
            buffer = Arrays.copyOf(buffer, 2 * end);
        }
        int count = in.read(buffer, end, buffer.length - end);
        end += Math.max(count, 0);
        return count > 0;
    }

    boolean wasCutShort() {
        return cutShort;
    }

    int lineNumber() {
        return lineNumber;
    }

    InputException fault(String cause) {
        return InputException.at(
                path.toString(),
                Math.max(lineNumber, 1),
                lineNumber <= 1
                        ? "This is not a Tiller recording: " + cause + ". Give the recording.jsonl of a run."
                        : "This line is damaged: " + cause + ". Cut the file before it to read what came earlier.");
    }

    private static InputException unreadable(Path path, IOException e) {
        String cause = e instanceof NoSuchFileException ? "There is no such file" : "Cannot read it: " + e.getMessage();
        return new InputException(path + ": " + cause + ". Give the recording.jsonl of a run.", e);
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw unreadable(path, e);
        }
    }
}
