package dev.tiller.pntos.cyphal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.MessageType;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.node.Presence;
import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import dev.tiller.pntos.cyphal.internal.transport.EventLoop;
import dev.tiller.pntos.cyphal.internal.transport.Frame;
import dev.tiller.pntos.cyphal.internal.transport.Link;
import dev.tiller.pntos.cyphal.internal.transport.Transport;
import dev.tiller.pntos.cyphal.internal.uavcan.NodeInfo;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A network in memory, with one loop and one manual clock for all its nodes. */
public final class Bus {
    public final List<String> warnings = new ArrayList<>();
    public final List<Frame> sent = new ArrayList<>();
    public Predicate<Frame> loses = frame -> false;

    private final List<Consumer<Frame>> receivers = new CopyOnWriteArrayList<>();
    private final Queue<Task> tasks =
            new PriorityQueue<>(Comparator.comparingLong(Task::dueNanos).thenComparingLong(Task::order));
    private long nanos;
    private long order;

    private record Task(long dueNanos, long order, Runnable work) {}

    public long nanos() {
        return nanos;
    }

    public void pass(double seconds) {
        long end = nanos + Math.round(seconds * 1e9);
        while (!tasks.isEmpty() && tasks.peek().dueNanos <= end) {
            Task task = tasks.poll();
            nanos = task.dueNanos;
            task.work.run();
        }
        nanos = end;
    }

    /** Lets time pass until the result is there. */
    public <T> T await(CompletableFuture<T> result) {
        for (int step = 0; step < 600 && !result.isDone(); step++) {
            pass(0.1);
        }
        assertThat(result).isDone();
        return result.join();
    }

    public EventLoop loop() {
        return new EventLoop() {
            private boolean closed;

            @Override
            public long nanos() {
                return nanos;
            }

            @Override
            public void after(Duration delay, Runnable task) {
                tasks.add(new Task(nanos + delay.toNanos(), order++, () -> {
                    if (!closed) {
                        task.run();
                    }
                }));
            }

            @Override
            public void close() {
                closed = true;
            }
        };
    }

    public Link link(int mtu) {
        return new Link() {
            private Consumer<Frame> receiver;

            @Override
            public void open(Consumer<Frame> opened) {
                receiver = opened;
                receivers.add(opened);
            }

            @Override
            public int mtu() {
                return mtu;
            }

            @Override
            public void send(Frame frame) {
                sent.add(frame);
                if (!loses.test(frame)) {
                    inject(frame);
                }
            }

            @Override
            public void close() {
                receivers.remove(receiver);
            }
        };
    }

    public void inject(Frame frame) {
        receivers.forEach(receiver -> receiver.accept(frame));
    }

    /** A bare node whose transfer-IDs start from zero, as a small sensor's do. */
    public Network join(int nodeId) {
        EventLoop loop = loop();
        Transport transport = new Transport(List.of(link(64)), loop, warnings::add);
        try {
            transport.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (nodeId != Envelope.NO_NODE) {
            transport.takeNodeId(nodeId);
        }
        return new Network(transport, loop, 0, warnings::add);
    }

    /** A node that also beats and says who it is. */
    public Network join(int nodeId, String name) {
        Network node = join(nodeId);
        Presence.start(
                node, new NodeInfo(name, 1, 2, "%032x".formatted(nodeId)), () -> new Presence.Condition(0, 0, 0));
        return node;
    }

    /** What a new node hears on a subject from now on. */
    public <T> List<T> overhear(DsdlCodec<T> codec, int subjectId) {
        List<T> heard = new ArrayList<>();
        join(Envelope.NO_NODE).subscribe(codec, subjectId, (message, envelope) -> heard.add(message));
        return heard;
    }

    public <T> List<T> overhear(MessageType<T> type) {
        return overhear(type.codec(), type.fixedSubjectId().orElseThrow());
    }
}
