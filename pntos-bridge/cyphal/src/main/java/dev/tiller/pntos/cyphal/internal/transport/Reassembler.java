package dev.tiller.pntos.cyphal.internal.transport;

import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Joins the frames of one link into payloads. Frames may come in any order, more than once, and mixed with those of
 * other transfers. Memory is bounded: when unfinished transfers hold too much, the stalest is given up.
 */
final class Reassembler {
    static final int MAX_TRANSFER_BYTES = 1 << 20;
    private static final int MAX_HELD_BYTES = 4 * MAX_TRANSFER_BYTES;
    /** What a held frame costs beside its payload, so that tiny frames cannot fill the heap either. */
    private static final int FRAME_OVERHEAD_BYTES = 256;

    /** In the order of their latest frame. */
    private final Map<Envelope, Pieces> unfinished = new LinkedHashMap<>();

    private long heldBytes;

    private static final class Pieces {
        final NavigableMap<Integer, byte[]> byIndex = new TreeMap<>();
        int lastIndex = -1;
        long bytes;
        long heardNanos;

        long cost() {
            return bytes + (long) byIndex.size() * FRAME_OVERHEAD_BYTES;
        }

        boolean isWhole() {
            return byIndex.lastKey() == lastIndex && byIndex.size() - 1 == lastIndex;
        }
    }

    /** The transfer's payload, if this frame completes it and its checksum holds. */
    Optional<byte[]> accept(Frame frame, long nowNanos) {
        if (frame.index() == 0 && frame.last()) {
            return Checksums.strip(frame.payload());
        }
        if (frame.envelope().isAnonymous()) {
            return Optional.empty();
        }
        forgetStale(nowNanos);
        Pieces pieces = Objects.requireNonNullElseGet(unfinished.remove(frame.envelope()), Pieces::new);
        heldBytes -= pieces.cost();
        byte[] earlier = pieces.byIndex.put(frame.index(), frame.payload());
        pieces.bytes += frame.payload().length - (earlier == null ? 0 : earlier.length);
        pieces.heardNanos = nowNanos;
        if (frame.last()) {
            pieces.lastIndex = frame.index();
        }
        if (pieces.bytes > MAX_TRANSFER_BYTES) {
            return Optional.empty();
        }
        Optional<byte[]> payload =
                pieces.isWhole() && (frame.last() || earlier == null) ? join(pieces) : Optional.empty();
        if (payload.isEmpty()) {
            // A damaged transfer is kept too: a repeat of its frames may mend it.
            unfinished.put(frame.envelope(), pieces);
            heldBytes += pieces.cost();
        }
        return payload;
    }

    private static Optional<byte[]> join(Pieces pieces) {
        ByteBuffer joined = ByteBuffer.allocate((int) pieces.bytes);
        pieces.byIndex.values().forEach(joined::put);
        return Checksums.strip(joined.array());
    }

    private void forgetStale(long nowNanos) {
        for (Iterator<Pieces> all = unfinished.values().iterator(); all.hasNext(); ) {
            Pieces stalest = all.next();
            if (heldBytes <= MAX_HELD_BYTES
                    && nowNanos - stalest.heardNanos <= Deduplicator.TRANSFER_ID_TIMEOUT_NANOS) {
                return;
            }
            heldBytes -= stalest.cost();
            all.remove();
        }
    }
}
