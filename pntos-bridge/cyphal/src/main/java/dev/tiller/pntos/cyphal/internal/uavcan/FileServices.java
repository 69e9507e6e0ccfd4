package dev.tiller.pntos.cyphal.internal.uavcan;

import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.ServiceType;

/** The {@code uavcan.file} services. */
public final class FileServices {
    public static final int OK = 0;
    public static final int NOT_FOUND = 2;
    public static final int IO_ERROR = 5;
    public static final int ACCESS_DENIED = 13;
    public static final int IS_DIRECTORY = 21;
    public static final int INVALID_VALUE = 22;
    public static final int CHUNK_BYTES = 256;
    public static final int MAX_PATH_BYTES = 255;

    private static final DsdlCodec<String> PATH =
            DsdlCodec.of((path, out) -> out.text(path, MAX_PATH_BYTES), in -> in.text(MAX_PATH_BYTES));
    private static final DsdlCodec<Integer> ERROR =
            DsdlCodec.of((error, out) -> out.unsigned(error, 16), in -> (int) in.unsigned(16));

    public static final ServiceType<String, Info> INFO = ServiceType.fixed(
            "uavcan.file.GetInfo.0.2",
            405,
            PATH,
            DsdlCodec.of(
                    (info, out) -> out.unsigned(info.error, 16)
                            .unsigned(info.sizeBytes, 40)
                            .unsigned(info.modifiedEpochSeconds, 40)
                            .bool(info.file)
                            .bool(info.link)
                            .bool(info.readable)
                            .bool(false),
                    in -> new Info(
                            (int) in.unsigned(16), in.unsigned(40), in.unsigned(40), in.bool(), in.bool(), in.bool())));

    /** Gives the name of a folder's entry by its index, or an empty name past the last. */
    public static final ServiceType<Place, String> LIST = ServiceType.fixed(
            "uavcan.file.List.0.2",
            406,
            DsdlCodec.of(
                    (entry, out) ->
                            out.unsigned(entry.position, 32).unsigned(0, 32).sealed(entry.path, PATH),
                    in -> new Place(in.unsigned(32), in.skip(32).sealed(PATH))),
            DsdlCodec.of(
                    (name, out) -> out.unsigned(0, 32).sealed(name, PATH),
                    in -> in.skip(32).sealed(PATH)));

    public static final ServiceType<Move, Integer> MODIFY = ServiceType.fixed(
            "uavcan.file.Modify.1.1",
            407,
            DsdlCodec.of(
                    (move, out) -> out.bool(move.keepSource)
                            .bool(move.overwrite)
                            .unsigned(0, 30)
                            .sealed(move.source, PATH)
                            .sealed(move.destination, PATH),
                    in -> new Move(in.bool(), in.bool(), in.skip(30).sealed(PATH), in.sealed(PATH))),
            ERROR);

    public static final ServiceType<Place, Chunk> READ = ServiceType.fixed(
            "uavcan.file.Read.1.1",
            408,
            DsdlCodec.of(
                    (place, out) -> out.unsigned(place.position, 40).sealed(place.path, PATH),
                    in -> new Place(in.unsigned(40), in.sealed(PATH))),
            DsdlCodec.of(
                    (chunk, out) -> out.unsigned(chunk.error, 16).bytes(chunk.data, CHUNK_BYTES),
                    in -> new Chunk((int) in.unsigned(16), in.bytes(CHUNK_BYTES))));

    public static final ServiceType<Piece, Integer> WRITE = ServiceType.fixed(
            "uavcan.file.Write.1.1",
            409,
            DsdlCodec.of(
                    (piece, out) -> out.sealed(piece.place, READ.request()).bytes(piece.data, CHUNK_BYTES),
                    in -> new Piece(in.sealed(READ.request()), in.bytes(CHUNK_BYTES))),
            ERROR);

    private FileServices() {}

    /** An error code in words. */
    public static String describe(int error) {
        return switch (error) {
            case NOT_FOUND -> "no such file";
            case IO_ERROR -> "input or output failed";
            case ACCESS_DENIED -> "access denied";
            case IS_DIRECTORY -> "it is a folder";
            case INVALID_VALUE -> "invalid path";
            default -> "error " + error;
        };
    }

    /** A byte's offset in a file, or an entry's index in a folder. */
    public record Place(long position, String path) {}

    /** Moves or copies. With no source it makes the destination; with no destination it removes the source. */
    public record Move(boolean keepSource, boolean overwrite, String source, String destination) {}

    /** What is known of a file or folder. It is never offered for writing. */
    public record Info(
            int error, long sizeBytes, long modifiedEpochSeconds, boolean file, boolean link, boolean readable) {}

    /** Part of a file that was read. One that is not full is the last. */
    @SuppressWarnings("ArrayRecordComponent") // Handed on, never compared or changed.
    public record Chunk(int error, byte[] data) {}

    /** Part of a file to write. An empty one ends the file there. */
    @SuppressWarnings("ArrayRecordComponent") // Handed on, never compared or changed.
    public record Piece(Place place, byte[] data) {}
}
