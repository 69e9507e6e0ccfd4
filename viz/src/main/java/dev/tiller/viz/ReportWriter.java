package dev.tiller.viz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tiller.bt.recording.LineSink;
import dev.tiller.viz.internal.Page;
import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes the page, then the recording's lines as they come: deflated, in Base64, which no text can break out of. */
final class ReportWriter implements LineSink, AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path file;
    private final Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    private @Nullable OutputStream packed;

    ReportWriter(Path file) {
        this.file = file;
    }

    @Override
    public void lines(byte[] utf8, int length) throws IOException {
        packed().write(utf8, 0, length);
    }

    @Override
    public void close() throws IOException {
        try {
            packed().close();
        } finally {
            deflater.end();
        }
    }

    /** Opened at the first lines, so that the recorder's thread pays for putting the page together. */
    OutputStream packed() throws IOException {
        if (packed == null) {
            String opening = Page.ofRun("report.js") + "<script id=\"recording\" type=\"text/plain\">";
            OutputStream page = new ClosingTags(
                    new BufferedOutputStream(Files.newOutputStream(OutputFile.prepared(file)), BUFFER_BYTES));
            page.write(opening.getBytes(UTF_8));
            packed = new DeflaterOutputStream(Base64.getEncoder().wrap(page), deflater, BUFFER_BYTES);
        }
        return packed;
    }

    /** Ends the document once the encoder above it has written its last characters. */
    private static final class ClosingTags extends FilterOutputStream {
        ClosingTags(OutputStream page) {
            super(page);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            try (OutputStream page = out) {
                page.write(("</script>\n" + Page.CLOSING).getBytes(UTF_8));
            }
        }
    }
}
