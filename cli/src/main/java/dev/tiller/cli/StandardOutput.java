package dev.tiller.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output that remembers a failed write, which a {@code PrintWriter} would swallow. */
final class StandardOutput extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private volatile @Nullable IOException failure;

    @Override
    public void write(int octet) throws IOException {
        write(new byte[] {(byte) octet}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        try {
            out.write(bytes, from, length);
        } catch (IOException e) {
            failure = e;
            throw e;
        }
    }

    /** Why results were lost, if any were. A reader that has had enough, as {@code head} does, loses nothing. */
    Optional<String> loss() {
        return Optional.ofNullable(failure)
                .map(e -> String.valueOf(e.getMessage()))
                .filter(cause -> !isPipe(cause))
                .map(cause -> "Standard output cannot be written: " + cause + ". What it holds is not whole.");
    }

    /** The system words its errors in the user's language, so Linux is asked what kind of file this is. */
    private static boolean isPipe(String cause) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString();
            return device.startsWith("pipe:") || device.startsWith("socket:") || cause.contains("pipe");
        } catch (IOException notLinux) {
            return cause.contains("pipe");
        }
    }
}
