package dev.tiller.pntos.cyphal.internal.transport;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cyphal/serial on a device or a TCP connection. A line that is lost is opened again, once a second. */
public final class SerialLink implements Link {
    private static final int MAX_WAITING_FRAMES = 1024;
    private static final int RETRY_SECONDS = 1;

    private final String name;
    private final int baudRate;
    private final int serviceCopies;
    private final Consumer<String> warnings;
    private final BlockingQueue<Frame> waiting = new ArrayBlockingQueue<>(MAX_WAITING_FRAMES);
    private final CountDownLatch closed = new CountDownLatch(1);
    private final AtomicReference<@Nullable SerialLine> line = new AtomicReference<>();
    private final Thread writer;

    /**
     * Takes a device, or {@code socket://HOST:PORT}.
     *
     * @throws IllegalArgumentException if the name is neither
     */
    public SerialLink(String name, int baudRate, int serviceCopies, Consumer<String> warnings) {
        if (name.contains("://")) {
            int port =
                    name.startsWith(SerialLine.SOCKET_PREFIX) ? URI.create(name).getPort() : -1;
            if (port < 1 || port > 0xFFFF) {
                throw new IllegalArgumentException(name + " is not of the form socket://HOST:PORT");
            }
        }
        this.name = name;
        this.baudRate = baudRate;
        this.serviceCopies = serviceCopies;
        this.warnings = warnings;
        writer = ThreadLoop.daemon(name + " writer", this::write);
    }

    @Override
    public void open(Consumer<Frame> receiver) throws IOException {
        try {
            line.set(SerialLine.open(name, baudRate));
        } finally {
            writer.start();
            ThreadLoop.daemon(name + " reader", () -> keepReading(receiver)).start();
        }
    }

    @Override
    public int mtu() {
        // The specification has serial transfers in one frame.
        return Reassembler.MAX_TRANSFER_BYTES;
    }

    @Override
    public int serviceCopies() {
        return serviceCopies;
    }

    @Override
    public void send(Frame frame) {
        // On a line too slow for the traffic, the oldest frame is worth least.
        while (!waiting.offer(frame)) {
            waiting.poll();
        }
    }

    private void write() {
        try {
            while (true) {
                Frame frame = waiting.take();
                SerialLine current = line.get();
                if (current != null) {
                    write(current, frame);
                }
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void write(SerialLine current, Frame frame) {
        try {
            current.out().write(SerialFraming.encode(frame));
        } catch (IOException e) {
            release(current, e.getMessage());
        }
    }

    private void keepReading(Consumer<Frame> receiver) {
        try {
            read(receiver);
            while (!closed.await(RETRY_SECONDS, TimeUnit.SECONDS)) {
                if (reopen()) {
                    read(receiver);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean reopen() {
        try {
            line.set(SerialLine.open(name, baudRate));
        } catch (IOException stillAbsent) {
            return false;
        }
        if (closed.getCount() == 0) {
            close();
            return false;
        }
        warnings.accept(this + " is back.");
        return true;
    }

    private void read(Consumer<Frame> receiver) {
        SerialLine current = line.get();
        if (current == null) {
            return;
        }
        SerialFraming framing = new SerialFraming(receiver);
        byte[] chunk = new byte[4096];
        try {
            for (int length = current.in().read(chunk);
                    length >= 0;
                    length = current.in().read(chunk)) {
                framing.accept(chunk, length);
            }
            release(current, "the other end closed it");
        } catch (IOException e) {
            release(current, e.getMessage());
        }
    }

    private void release(SerialLine current, @Nullable String cause) {
        if (!line.compareAndSet(current, null)) {
            return;
        }
        if (closed.getCount() > 0) {
            warnings.accept(this + " is lost: " + cause + ". Trying again every second.");
        }
        try {
            current.handle().close();
        } catch (IOException e) {
            warnings.accept(this + " did not close cleanly: " + e.getMessage());
        }
    }

    @Override
    public void close() {
        closed.countDown();
        writer.interrupt();
        SerialLine current = line.get();
        if (current != null) {
            release(current, null);
        }
    }

    @Override
    public String toString() {
        return "Serial interface " + name;
    }
}
