package dev.tiller.pntos.cyphal.internal.transport;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/**
 * Sends each transfer on every link, and delivers each received one once, from whichever link has it first. Apart from
 * opening and closing, it is used on its loop only.
 */
public final class Transport implements AutoCloseable {
    /** Of one link, queued for the loop. Past this its frames are lost, as on any busy network. */
    private static final int MAX_QUEUED_BYTES = 2 * Reassembler.MAX_TRANSFER_BYTES;

    private static final int FRAME_OVERHEAD_BYTES = 256;

    private final List<Link> links;
    private final EventLoop loop;
    private final Consumer<String> warnings;
    private final Map<Port, BiConsumer<Envelope, byte[]>> receivers = new HashMap<>();
    private final Deduplicator deduplicator = new Deduplicator();
    /** The first and the latest transfer-ID sent on each subject, which tell our own echoes from a namesake's. */
    private final Map<Port, Span> published = new HashMap<>();

    private boolean namesakeReported;
    private volatile int nodeId = Envelope.NO_NODE;

    private record Span(long first, long latest) {
        boolean holds(long transferId) {
            return transferId >= first && transferId <= latest;
        }
    }

    public Transport(List<Link> links, EventLoop loop, Consumer<String> warnings) {
        this.links = List.copyOf(links);
        this.loop = loop;
        this.warnings = warnings;
    }

    /**
     * Opens the links. One that works is enough; the others are reported.
     *
     * @throws IOException if none works
     */
    public void open() throws IOException {
        List<String> faults = new ArrayList<>();
        for (Link link : links) {
            try {
                link.open(inlet());
            } catch (IOException e) {
                faults.add(link + " cannot be opened: " + e.getMessage());
            }
        }
        if (faults.size() == links.size()) {
            close();
            throw new IOException(String.join("; ", faults));
        }
        faults.forEach(fault -> warnings.accept(fault + ". The node goes on with its other interfaces."));
    }

    /** This node's ID, or {@link Envelope#NO_NODE} while it is anonymous. Any thread may ask. */
    public int nodeId() {
        return nodeId;
    }

    public void takeNodeId(int id) {
        nodeId = id;
        links.forEach(link -> link.joinNode(id));
    }

    /** Makes this the port's one receiver. */
    public void listen(Port port, BiConsumer<Envelope, byte[]> receiver) {
        if (receivers.put(port, receiver) == null && !port.isService()) {
            links.forEach(link -> link.joinSubject(port.id()));
        }
    }

    public void send(Envelope envelope, byte[] payload) {
        if (!envelope.port().isService()) {
            published.merge(
                    envelope.port(),
                    new Span(envelope.transferId(), envelope.transferId()),
                    (old, now) -> new Span(old.first(), now.latest()));
        }
        for (Link link : links) {
            List<Frame> frames = Frame.split(envelope, payload, link.mtu());
            for (int copies = envelope.port().isService() ? link.serviceCopies() : 1; copies > 0; copies--) {
                frames.forEach(link::send);
            }
        }
    }

    /** Links may cut one transfer differently, so each has its own reassembler. */
    private Consumer<Frame> inlet() {
        Reassembler reassembler = new Reassembler();
        Semaphore room = new Semaphore(MAX_QUEUED_BYTES);
        return frame -> {
            int cost = frame.payload().length + FRAME_OVERHEAD_BYTES;
            if (room.tryAcquire(cost)) {
                loop.execute(() -> {
                    room.release(cost);
                    receive(frame, reassembler);
                });
            }
        };
    }

    private void receive(Frame frame, Reassembler reassembler) {
        Envelope envelope = frame.envelope();
        BiConsumer<Envelope, byte[]> receiver = receivers.get(envelope.port());
        if (receiver == null || (envelope.port().isService() && envelope.destination() != nodeId)) {
            return;
        }
        reportNamesake(envelope);
        long nowNanos = loop.nanos();
        Optional<byte[]> payload = reassembler.accept(frame, nowNanos);
        if (payload.isPresent() && deduplicator.isNew(envelope, nowNanos)) {
            receiver.accept(envelope, payload.get());
        }
    }

    private void reportNamesake(Envelope envelope) {
        if (namesakeReported || envelope.source() != nodeId || envelope.isAnonymous()) {
            return;
        }
        Span ours = published.get(envelope.port());
        if (ours != null && !ours.holds(envelope.transferId())) {
            namesakeReported = true;
            warnings.accept("Another node also uses node-ID " + nodeId + ". Give each node its own.");
        }
    }

    @Override
    public void close() {
        links.forEach(Link::close);
    }
}
