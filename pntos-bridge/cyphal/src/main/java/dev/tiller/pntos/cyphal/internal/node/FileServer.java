package dev.tiller.pntos.cyphal.internal.node;

import dev.tiller.pntos.cyphal.internal.uavcan.FileServices;
import dev.tiller.pntos.cyphal.internal.uavcan.Utf8;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.stream.Stream;

/** Serves one folder for reading. No path and no link leads out of it, and nothing in it can be changed. */
public final class FileServer {
    private final Path root;

    private FileServer(Path root) {
        this.root = root;
    }

    /** Starts serving a folder that exists. */
    public static void start(Network network, Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new IOException("there is no folder " + folder.toAbsolutePath());
        }
        FileServer server = new FileServer(folder.toRealPath());
        network.serve(FileServices.INFO, (path, client) -> server.info(path));
        network.serve(FileServices.LIST, (place, client) -> server.entry(place));
        network.serve(FileServices.READ, (place, client) -> server.read(place));
        network.serve(FileServices.WRITE, (piece, client) -> FileServices.ACCESS_DENIED);
        network.serve(FileServices.MODIFY, (request, client) -> FileServices.ACCESS_DENIED);
    }

    private FileServices.Info info(String path) {
        try {
            Path real = resolve(path);
            BasicFileAttributes found = Files.readAttributes(real, BasicFileAttributes.class);
            return new FileServices.Info(
                    FileServices.OK,
                    found.isDirectory() ? 0 : found.size(),
                    found.lastModifiedTime().toInstant().getEpochSecond(),
                    !found.isDirectory(),
                    Files.isSymbolicLink(named(path)),
                    Files.isReadable(real));
        } catch (IOException | InvalidPathException e) {
            return new FileServices.Info(errorCode(e), 0, 0, false, false, false);
        }
    }

    private String entry(FileServices.Place place) {
        try (Stream<Path> entries = Files.list(resolve(place.path()))) {
            return entries.filter(this::isServed)
                    .map(entry -> String.valueOf(entry.getFileName()))
                    .filter(name -> Utf8.size(name) <= FileServices.MAX_PATH_BYTES)
                    .sorted()
                    .skip(place.position())
                    .findFirst()
                    .orElse("");
        } catch (IOException | InvalidPathException noSuchFolder) {
            // The service has no error field.
            return "";
        }
    }

    private FileServices.Chunk read(FileServices.Place place) {
        try {
            Path real = resolve(place.path());
            if (Files.isDirectory(real)) {
                return new FileServices.Chunk(FileServices.IS_DIRECTORY, new byte[0]);
            }
            try (SeekableByteChannel file = Files.newByteChannel(real, LinkOption.NOFOLLOW_LINKS)) {
                file.position(Math.min(place.position(), file.size()));
                return new FileServices.Chunk(
                        FileServices.OK, Channels.newInputStream(file).readNBytes(FileServices.CHUNK_BYTES));
            }
        } catch (IOException | InvalidPathException e) {
            return new FileServices.Chunk(errorCode(e), new byte[0]);
        }
    }

    /** A leading slash means the top of the served folder. */
    private Path named(String path) {
        return root.resolve(path.replaceFirst("^/+", "")).normalize();
    }

    private Path resolve(String path) throws IOException {
        Path named = named(path);
        if (!named.startsWith(root)) {
            throw new AccessDeniedException(path);
        }
        // What lies beyond a link that leads out is absent, so that no answer tells what exists there.
        if (!isServed(named)) {
            throw new NoSuchFileException(path);
        }
        return named.toRealPath();
    }

    /** Pipes and devices are left out: opening one could hold up the whole node. */
    private boolean isServed(Path path) {
        try {
            Path real = path.toRealPath();
            return real.startsWith(root) && (Files.isRegularFile(real) || Files.isDirectory(real));
        } catch (IOException absent) {
            return false;
        }
    }

    private static int errorCode(Exception e) {
        if (e instanceof NoSuchFileException) {
            return FileServices.NOT_FOUND;
        }
        if (e instanceof AccessDeniedException) {
            return FileServices.ACCESS_DENIED;
        }
        return e instanceof InvalidPathException ? FileServices.INVALID_VALUE : FileServices.IO_ERROR;
    }
}
