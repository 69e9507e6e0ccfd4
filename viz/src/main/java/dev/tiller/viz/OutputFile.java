package dev.tiller.viz;

import dev.tiller.blackboard.input.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The place where a picture or a report goes. */
final class OutputFile {
    private OutputFile() {}

    /** The same file, in a folder that now exists. */
    static Path prepared(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        return file;
    }

    static InputException unwritable(Path file, IOException fault) {
        return new InputException(file + ": cannot be written: " + cause(fault) + ". Choose another place.", fault);
    }

    private static String cause(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (fault instanceof FileAlreadyExistsException) {
            return fault.getMessage() + " is not a folder";
        }
        return String.valueOf(
                fault instanceof FileSystemException known && known.getReason() != null
                        ? known.getReason()
                        : fault.getMessage());
    }
}
