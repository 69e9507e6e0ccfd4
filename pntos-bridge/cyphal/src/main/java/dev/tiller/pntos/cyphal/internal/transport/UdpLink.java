package dev.tiller.pntos.cyphal.internal.transport;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cyphal/UDP on one IPv4 interface: a multicast group for each subject, and one for each node's services. */
public final class UdpLink implements Link {
    private static final int UDP_PORT = 9382;
    private static final int TIME_TO_LIVE = 16;
    private static final int MAX_DATAGRAM_BYTES = 65_535;

    private final InetAddress address;
    private final int mtu;
    private final int serviceCopies;
    private final Consumer<String> warnings;
    private final List<Closeable> resources = new CopyOnWriteArrayList<>();
    private @Nullable Sockets sockets;
    private boolean failing;

    private record Sockets(NetworkInterface device, DatagramChannel sender, Selector receivers) {}

    public UdpLink(InetAddress address, int mtu, int serviceCopies, Consumer<String> warnings) {
        this.address = address;
        this.mtu = mtu;
        this.serviceCopies = serviceCopies;
        this.warnings = warnings;
    }

    @Override
    public void open(Consumer<Frame> receiver) throws IOException {
        // All of 127/8 is the loopback interface, though it lists one address only.
        NetworkInterface device = NetworkInterface.getByInetAddress(
                address.isLoopbackAddress() ? InetAddress.getByAddress(new byte[] {127, 0, 0, 1}) : address);
        if (device == null) {
            throw new IOException("no interface of this machine has that address");
        }
        DatagramChannel sender = newChannel()
                .setOption(StandardSocketOptions.IP_MULTICAST_IF, device)
                .setOption(StandardSocketOptions.IP_MULTICAST_TTL, TIME_TO_LIVE)
                .bind(new InetSocketAddress(address, 0));
        Selector receivers = Selector.open();
        resources.add(receivers);
        sockets = new Sockets(device, sender, receivers);
        ThreadLoop.daemon(toString(), () -> receive(receivers, receiver)).start();
    }

    @Override
    public int mtu() {
        return mtu;
    }

    @Override
    public int serviceCopies() {
        return serviceCopies;
    }

    @Override
    public void joinSubject(int subjectId) {
        join(false, subjectId);
    }

    @Override
    public void joinNode(int nodeId) {
        join(true, nodeId);
    }

    // One socket a group, because Linux lets a socket join only twenty.
    private void join(boolean service, int id) {
        if (sockets == null) {
            return;
        }
        try {
            InetSocketAddress group = group(service, id);
            DatagramChannel channel = newChannel().setOption(StandardSocketOptions.SO_REUSEADDR, true);
            // Bound to its group, a socket hears no other. Windows refuses that, and filters by membership instead.
            channel.bind(File.separatorChar == '\\' ? new InetSocketAddress(UDP_PORT) : group);
            channel.join(group.getAddress(), sockets.device());
            channel.register(sockets.receivers(), SelectionKey.OP_READ);
            sockets.receivers().wakeup();
        } catch (IOException e) {
            warnings.accept(
                    this + " cannot listen for " + (service ? "node " : "subject ") + id + ": " + e.getMessage());
        }
    }

    @Override
    public void send(Frame frame) {
        if (sockets == null) {
            return;
        }
        Port port = frame.envelope().port();
        try {
            int id = port.isService() ? frame.envelope().destination() : port.id();
            sockets.sender().send(ByteBuffer.wrap(frame.toBytes()), group(port.isService(), id));
            failing = false;
        } catch (IOException e) {
            if (!failing) {
                failing = true;
                warnings.accept(this + " cannot send: " + e.getMessage());
            }
        }
    }

    private void receive(Selector receivers, Consumer<Frame> receiver) {
        ByteBuffer datagram = ByteBuffer.allocate(MAX_DATAGRAM_BYTES);
        try {
            while (receivers.isOpen()) {
                receivers.select();
                for (SelectionKey ready : receivers.selectedKeys()) {
                    if (((DatagramChannel) ready.channel()).receive(datagram.clear()) != null) {
                        Frame.parse(datagram.array(), datagram.position()).ifPresent(receiver);
                    }
                }
                receivers.selectedKeys().clear();
            }
        } catch (IOException | RuntimeException e) {
            if (receivers.isOpen()) {
                warnings.accept(this + " has stopped receiving: " + e);
            }
        }
    }

    private DatagramChannel newChannel() throws IOException {
        DatagramChannel channel = DatagramChannel.open(StandardProtocolFamily.INET);
        resources.add(channel);
        channel.configureBlocking(false);
        return channel;
    }

    private static InetSocketAddress group(boolean service, int id) throws IOException {
        byte[] octets = {(byte) 239, (byte) (service ? 1 : 0), (byte) (id >> 8), (byte) id};
        return new InetSocketAddress(InetAddress.getByAddress(octets), UDP_PORT);
    }

    @Override
    public void close() {
        // The selector goes first, so that its thread knows a closed socket for what it is.
        resources.sort(Comparator.comparing(resource -> !(resource instanceof Selector)));
        for (Closeable resource : resources) {
            try {
                resource.close();
            } catch (IOException e) {
                warnings.accept(this + " did not close cleanly: " + e.getMessage());
            }
        }
    }

    @Override
    public String toString() {
        return "UDP interface " + address.getHostAddress();
    }
}
