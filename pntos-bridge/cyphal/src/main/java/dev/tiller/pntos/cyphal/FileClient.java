package dev.tiller.pntos.cyphal;

import dev.tiller.pntos.cyphal.dsdl.ServiceType;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.uavcan.FileServices;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Reads and writes the files that another node serves. Nothing blocks. A result fails with an {@link
 * UncheckedIOException} if the server refuses, and with a {@link TimeoutException} if it leaves a request unanswered
 * three times.
 */
public final class FileClient {
    private static final Duration RESPONSE_LIMIT = Duration.ofSeconds(1);
    private static final int ATTEMPTS = 3;
    private static final int MAX_ENTRIES = 100_000;

    private final Network network;
    private final int serverId;

    FileClient(Network network, int serverId) {
        this.network = network;
        this.serverId = serverId;
    }

    /** The size of a file in bytes; zero for a folder. */
    public CompletableFuture<Long> size(String path) {
        return call(FileServices.INFO, path, ATTEMPTS).thenApply(info -> {
            check(info.error(), path);
            return info.sizeBytes();
        });
    }

    /** The names in a folder. The protocol shows a missing folder as an empty one. */
    public CompletableFuture<List<String>> list(String folder) {
        List<String> names = new ArrayList<>();
        return repeat(FileServices.LIST, () -> new FileServices.Place(names.size(), folder), name -> {
                    if (names.size() == MAX_ENTRIES) {
                        throw refusal(folder, "it has more than " + MAX_ENTRIES + " entries");
                    }
                    return !name.isEmpty() && names.add(name);
                })
                .thenApply(done -> List.copyOf(names));
    }

    /** A whole file. It fails on one longer than {@code maxBytes}, so that no server can fill the heap. */
    public CompletableFuture<byte[]> read(String path, int maxBytes) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        return repeat(FileServices.READ, () -> new FileServices.Place(content.size(), path), chunk -> {
                    check(chunk.error(), path);
                    if (chunk.data().length > maxBytes - content.size()) {
                        throw refusal(path, "it is longer than " + maxBytes + " bytes");
                    }
                    content.writeBytes(chunk.data());
                    return chunk.data().length == FileServices.CHUNK_BYTES;
                })
                .thenApply(done -> content.toByteArray());
    }

    /** Makes or replaces a whole file, on a server that allows it. */
    public CompletableFuture<Void> write(String path, byte[] content) {
        ByteBuffer left = ByteBuffer.wrap(content.clone());
        AtomicBoolean ended = new AtomicBoolean();
        Supplier<FileServices.Piece> next = () -> {
            FileServices.Place place = new FileServices.Place(left.position(), path);
            byte[] data = new byte[Math.min(left.remaining(), FileServices.CHUNK_BYTES)];
            left.get(data);
            ended.set(data.length == 0);
            return new FileServices.Piece(place, data);
        };
        return modify(new FileServices.Move(false, false, "", path), path)
                .thenCompose(made -> repeat(FileServices.WRITE, next, error -> {
                    check(error, path);
                    return !ended.get();
                }));
    }

    /** Removes a file, or a folder with all that is in it, on a server that allows it. */
    public CompletableFuture<Void> remove(String path) {
        return modify(new FileServices.Move(false, false, path, ""), path);
    }

    private CompletableFuture<Void> modify(FileServices.Move move, String path) {
        return call(FileServices.MODIFY, move, ATTEMPTS).thenAccept(error -> check(error, path));
    }

    /** Calls until the taker of responses wants no more. Not a chain of futures, whose length would fill the stack. */
    private <Q, R> CompletableFuture<Void> repeat(ServiceType<Q, R> type, Supplier<Q> next, Predicate<R> wantsMore) {
        CompletableFuture<Void> done = new CompletableFuture<>();
        step(type, next, wantsMore, done);
        return done;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Every outcome reaches the caller's future.
    private <Q, R> void step(
            ServiceType<Q, R> type, Supplier<Q> next, Predicate<R> wantsMore, CompletableFuture<Void> done) {
        call(type, next.get(), ATTEMPTS).thenApply(wantsMore::test).whenComplete((more, failure) -> {
            if (failure != null) {
                done.completeExceptionally(failure);
            } else if (more) {
                step(type, next, wantsMore, done);
            } else {
                done.complete(null);
            }
        });
    }

    private <Q, R> CompletableFuture<R> call(ServiceType<Q, R> type, Q request, int attempts) {
        return network.call(type, serverId, request, RESPONSE_LIMIT)
                .exceptionallyCompose(failure -> attempts > 1 && failure.getCause() instanceof TimeoutException
                        ? call(type, request, attempts - 1)
                        : CompletableFuture.failedFuture(failure));
    }

    private void check(int error, String path) {
        if (error != FileServices.OK) {
            throw refusal(path, FileServices.describe(error));
        }
    }

    private UncheckedIOException refusal(String path, String cause) {
        String message = "'" + path + "' on node " + serverId + ": " + cause;
        return new UncheckedIOException(message, new IOException(message));
    }
}
