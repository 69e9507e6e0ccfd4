package dev.tiller.pntos.cyphal.internal.node;

import dev.tiller.pntos.cyphal.dsdl.MessageType;
import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import dev.tiller.pntos.cyphal.internal.uavcan.Allocation;
import dev.tiller.pntos.cyphal.internal.uavcan.Heartbeat;
import dev.tiller.pntos.cyphal.internal.uavcan.NodeInfo;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Hands out node-IDs by plug and play, as the one allocator of its network. A node always gets the same one. */
public final class Allocator {
    /** The two highest node-IDs are for maintenance tools. */
    private static final int MAX_GRANTED = 65_532;
    /** The owner of an ID that was heard in use rather than granted. */
    private static final String UNKNOWN_OWNER = "0".repeat(2 * NodeInfo.UNIQUE_ID_BYTES);

    private final Map<Integer, String> owners;
    private final BiConsumer<Integer, String> keep;

    private Allocator(Map<Integer, String> table, BiConsumer<Integer, String> keep) {
        owners = new TreeMap<>(table);
        this.keep = keep;
    }

    /**
     * Starts from the table of earlier runs, which maps node-IDs to unique-IDs. A new entry is answered only once {@code
     * keep} has returned.
     */
    public static void start(
            Network network, String uniqueId, Map<Integer, String> table, BiConsumer<Integer, String> keep) {
        Allocator allocator = new Allocator(table, keep);
        if (!uniqueId.equals(table.get(network.nodeId()))) {
            allocator.enter(network.nodeId(), uniqueId);
        }
        network.subscribe(Heartbeat.TYPE, (beat, envelope) -> {
            if (!envelope.isAnonymous() && !allocator.owners.containsKey(envelope.source())) {
                allocator.enter(envelope.source(), UNKNOWN_OWNER);
            }
        });
        for (MessageType<Allocation> type : List.of(Allocation.TYPE, Allocation.HASHED_TYPE)) {
            Consumer<Allocation> answers = network.publisher(type, Envelope.SLOW_PRIORITY);
            // Requests are answered only when every node that is up has had time to be heard.
            network.loop()
                    .after(
                            Heartbeat.OFFLINE_TIMEOUT,
                            () -> network.subscribe(type, (request, envelope) -> {
                                if (envelope.isAnonymous()) {
                                    answers.accept(new Allocation(
                                            allocator.grant(request, network.nodeId()), request.uniqueId()));
                                }
                            }));
        }
    }

    private int grant(Allocation request, int ownId) {
        if (request.uniqueId().equals(UNKNOWN_OWNER)) {
            throw new IllegalArgumentException("a unique-ID of zeros cannot be given a node-ID");
        }
        for (Map.Entry<Integer, String> entry : owners.entrySet()) {
            if (entry.getValue().equals(request.uniqueId()) && entry.getKey() != ownId) {
                return entry.getKey();
            }
        }
        int preferred = Math.min(request.nodeId(), MAX_GRANTED);
        int id = IntStream.concat(
                        IntStream.rangeClosed(preferred, MAX_GRANTED),
                        IntStream.range(0, preferred).map(i -> preferred - 1 - i))
                .filter(candidate -> !owners.containsKey(candidate))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("every node-ID is taken"));
        enter(id, request.uniqueId());
        return id;
    }

    private void enter(int id, String uniqueId) {
        keep.accept(id, uniqueId);
        owners.put(id, uniqueId);
    }
}
