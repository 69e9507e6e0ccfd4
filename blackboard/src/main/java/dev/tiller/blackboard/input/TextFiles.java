package dev.tiller.blackboard.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads text as editors really save it. Byte-order marks, UTF-16 and UTF-32 are recognised, and every line end becomes
 * {@code \n}. A legacy code page cannot be told from its bytes, so it is read only where the format declares it.
 */
public final class TextFiles {
    private static final int DEFAULT_LIMIT_BYTES = 4 << 20;

    private TextFiles() {}

    /** Reads a file of at most 4 MiB, or throws an {@link InputException} that says why not. */
    public static String read(Path file) {
        return read(file, DEFAULT_LIMIT_BYTES);
    }

    /** Reads a file of at most the given size, or throws an {@link InputException} that says why not. */
    public static String read(Path file, int maxBytes) {
        return decode(bytes(file, maxBytes), file.toString());
    }

    /** Reads a file undecoded, for formats that declare their own encoding. Pipes work too. */
    public static byte[] bytes(Path file, int maxBytes) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder. Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(maxBytes);
            if (in.read() >= 0) {
                throw new InputException(
                        file + ": larger than the limit of " + maxBytes + " bytes. Check that it is the right file.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file. Check the name and the folder.", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": permission denied. Make the file readable.", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read (" + e.getMessage() + ").", e);
        }
    }

    /** Decodes bytes that are UTF-8 unless they show otherwise. {@code name} is the place that errors give. */
    public static String decode(byte[] bytes, String name) {
        return decode(bytes, name, null);
    }

    /** Decodes bytes in the encoding that the file declares, unless a byte-order mark or their layout overrules it. */
    public static String decode(byte[] bytes, String name, @Nullable Charset declared) {
        Charset charset = evidentCharset(bytes);
        if (charset == null) {
            // Editors that convert a file to UTF-8 leave its old declaration of a wide encoding in place.
            charset = declared == null || declared.name().startsWith("UTF-") ? UTF_8 : declared;
        }
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(bytes.length * (double) decoder.maxCharsPerByte()));
        boolean failed = decoder.decode(in, out, true).isError();
        String text = out.flip().toString().replace("\r\n", "\n").replace('\r', '\n');
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw InputException.at(
                    name, lineAt(text, zero), "this is not a text file. Check that it is the right file.");
        }
        if (failed) {
            throw InputException.at(
                    name,
                    lineAt(text, text.length()),
                    "byte 0x%02X is not valid %s; the file may be in a legacy code page. Save it as UTF-8."
                            .formatted(bytes[in.position()], charset.name()));
        }
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        return text.substring(start);
    }

    private static @Nullable Charset evidentCharset(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return UTF_8;
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        boolean pairs = bytes.length >= 2 && bytes.length % 2 == 0;
        if (startsWith(bytes, 0xFF, 0xFE) || (pairs && bytes[0] != 0 && bytes[1] == 0)) {
            return UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF) || (pairs && bytes[0] == 0 && bytes[1] != 0)) {
            return UTF_16BE;
        }
        return null;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static int lineAt(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }
}
