package dev.tiller.pntos.cyphal.internal.node;

import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.MessageType;
import dev.tiller.pntos.cyphal.dsdl.ServiceType;
import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import dev.tiller.pntos.cyphal.internal.transport.EventLoop;
import dev.tiller.pntos.cyphal.internal.transport.Port;
import dev.tiller.pntos.cyphal.internal.transport.Transport;
import dev.tiller.pntos.cyphal.internal.uavcan.PortList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Publishes, subscribes, calls and serves by port-ID. Any thread may call it; callbacks run on the loop. */
public final class Network {
    private final Transport transport;
    private final EventLoop loop;
    private final Consumer<String> warnings;
    private final long firstTransferId;

    private final Map<Session, Long> nextTransferIds = new HashMap<>();
    private final Set<Integer> published = new HashSet<>();
    private final Map<Integer, List<BiConsumer<Envelope, byte[]>>> subscribers = new HashMap<>();
    private final Set<Integer> called = new HashSet<>();
    private final Set<Integer> served = ConcurrentHashMap.newKeySet();
    private final Map<Call, CompletableFuture<byte[]>> awaited = new HashMap<>();
    /** For each call that waits, what fails it when the node closes. */
    private final Set<Runnable> unfinished = ConcurrentHashMap.newKeySet();

    private volatile boolean closed;

    private record Session(Port port, int destination) {}

    private record Call(int serviceId, int server, long transferId) {}

    /**
     * Takes the first transfer-ID of every port. If it is above those of the last run, peers hear a restarted node at
     * once, instead of taking its transfers for repeats until their timeout.
     */
    public Network(Transport transport, EventLoop loop, long firstTransferId, Consumer<String> warnings) {
        this.transport = transport;
        this.loop = loop;
        this.firstTransferId = firstTransferId;
        this.warnings = warnings;
    }

    public EventLoop loop() {
        return loop;
    }

    public int nodeId() {
        return transport.nodeId();
    }

    public boolean isAnonymous() {
        return nodeId() == Envelope.NO_NODE;
    }

    /**
     * Makes a publisher. A message is encoded on its caller's thread, so that the caller hears of one that does not fit,
     * and is dropped while the node has no ID.
     */
    public <T> Consumer<T> publisher(DsdlCodec<T> codec, int subjectId, int priority) {
        loop.execute(() -> published.add(subjectId));
        return message -> {
            byte[] payload = codec.toBytes(message);
            loop.execute(() -> {
                if (!isAnonymous()) {
                    send(priority, Port.subject(subjectId), Envelope.NO_NODE, payload);
                }
            });
        };
    }

    <T> Consumer<T> publisher(MessageType<T> type, int priority) {
        return publisher(type.codec(), type.fixedSubjectId().orElseThrow(), priority);
    }

    /** On the loop: sends a message even if the node has no ID. It must fit one frame. */
    <T> void publishAnonymously(MessageType<T> type, int priority, T message) {
        send(
                priority,
                Port.subject(type.fixedSubjectId().orElseThrow()),
                Envelope.NO_NODE,
                type.codec().toBytes(message));
    }

    public <T> void subscribe(DsdlCodec<T> codec, int subjectId, BiConsumer<T, Envelope> listener) {
        loop.execute(() -> {
            List<BiConsumer<Envelope, byte[]>> all = subscribers.computeIfAbsent(subjectId, id -> new ArrayList<>());
            all.add(guarded((envelope, payload) -> listener.accept(codec.fromBytes(payload), envelope)));
            transport.listen(
                    Port.subject(subjectId), (envelope, payload) -> all.forEach(one -> one.accept(envelope, payload)));
        });
    }

    <T> void subscribe(MessageType<T> type, BiConsumer<T, Envelope> listener) {
        subscribe(type.codec(), type.fixedSubjectId().orElseThrow(), listener);
    }

    /**
     * Answers each request with what the server makes of it and of its sender's node-ID.
     *
     * @throws IllegalStateException if the service-ID has a server already
     */
    public <Q, R> void serve(ServiceType<Q, R> type, int serviceId, BiFunction<Q, Integer, R> server) {
        if (!served.add(serviceId)) {
            throw new IllegalStateException(
                    "Service-ID " + serviceId + " has a server already. Give " + type.name() + " another.");
        }
        loop.execute(() -> transport.listen(Port.request(serviceId), guarded((request, payload) -> {
            R response = server.apply(type.request().fromBytes(payload), request.source());
            transport.send(
                    new Envelope(
                            request.priority(),
                            nodeId(),
                            request.source(),
                            Port.response(serviceId),
                            request.transferId()),
                    type.response().toBytes(response));
        })));
    }

    public <Q, R> void serve(ServiceType<Q, R> type, BiFunction<Q, Integer, R> server) {
        serve(type, type.fixedServiceId().orElseThrow(), server);
    }

    /** Sends one request. The result fails with a {@link TimeoutException} if no response comes within the limit. */
    public <Q, R> CompletableFuture<R> call(
            ServiceType<Q, R> type, int serviceId, int server, Q request, Duration limit) {
        if (server < 0 || server >= Envelope.NO_NODE) {
            throw new IllegalArgumentException(server + " is no node-ID. They run from 0 to 65534");
        }
        byte[] payload = type.request().toBytes(request);
        CompletableFuture<byte[]> response = new CompletableFuture<>();
        Runnable abort = () -> response.completeExceptionally(new IllegalStateException("the node is closed"));
        unfinished.add(abort);
        loop.execute(() -> {
            if (isAnonymous()) {
                response.completeExceptionally(new IllegalStateException("this node has no node-ID yet"));
                return;
            }
            useService(serviceId);
            Call call = new Call(
                    serviceId, server, send(Envelope.NOMINAL_PRIORITY, Port.request(serviceId), server, payload));
            awaited.put(call, response);
            loop.after(limit, () -> {
                if (awaited.remove(call) != null) {
                    response.completeExceptionally(
                            new TimeoutException("node " + server + " did not answer " + type.name()));
                }
            });
        });
        if (closed) {
            failCalls();
        }
        return response.whenComplete((bytes, failure) -> unfinished.remove(abort))
                .thenApply(type.response()::fromBytes);
    }

    public <Q, R> CompletableFuture<R> call(ServiceType<Q, R> type, int server, Q request, Duration limit) {
        return call(type, type.fixedServiceId().orElseThrow(), server, request, limit);
    }

    /** On the loop: shows a service in the port list as one that this node calls, and listens for its responses. */
    public void useService(int serviceId) {
        if (called.add(serviceId)) {
            transport.listen(Port.response(serviceId), (envelope, payload) -> {
                CompletableFuture<byte[]> response =
                        awaited.remove(new Call(serviceId, envelope.source(), envelope.transferId()));
                if (response != null) {
                    response.complete(payload);
                }
            });
        }
    }

    /** On the loop: the ports in use. */
    PortList ports() {
        return new PortList(published, subscribers.keySet(), called, served);
    }

    /** Stops the loop, closes the links, and fails the calls that still wait. */
    public void close() {
        closed = true;
        loop.close();
        transport.close();
        failCalls();
    }

    private void failCalls() {
        unfinished.forEach(Runnable::run);
    }

    private long send(int priority, Port port, int destination, byte[] payload) {
        Session session = new Session(port, destination);
        long transferId = nextTransferIds.getOrDefault(session, firstTransferId);
        nextTransferIds.put(session, transferId + 1);
        transport.send(new Envelope(priority, nodeId(), destination, port, transferId), payload);
        return transferId;
    }

    /** Reports a receiver's first failure after each success: a faulty subject may carry many messages a second. */
    private BiConsumer<Envelope, byte[]> guarded(BiConsumer<Envelope, byte[]> receiver) {
        AtomicBoolean failing = new AtomicBoolean();
        return (envelope, payload) -> {
            try {
                receiver.accept(envelope, payload);
                failing.set(false);
            } catch (RuntimeException e) {
                if (!failing.getAndSet(true)) {
                    warnings.accept("Dropped a transfer from node " + envelope.source() + " on port "
                            + envelope.port().id() + ": " + Objects.requireNonNullElse(e.getMessage(), e.toString()));
                }
            }
        };
    }
}
