package dev.tiller.pntos.lcm;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.InetSocketAddress;
import java.net.MulticastSocket;
import java.net.SocketException;
import java.nio.ByteBuffer;

/** LCM over UDP multicast: everybody in the group hears everything. */
final class UdpmLink implements Link {
    private final LcmUrl url;
    private final InetSocketAddress group;
    private final MulticastSocket listener = new MulticastSocket(null);
    // Receivers tell senders apart by their port, so sending does not share the group's.
    private final MulticastSocket sender = new MulticastSocket(null);
    private final DatagramPacket packet = new DatagramPacket(new byte[1 << 16], 1 << 16);
    private final DatagramReader reader;
    private int sequence;

    UdpmLink(LcmUrl url, Subscription subscription) throws IOException {
        this.url = url;
        group = url.resolve();
        reader = new DatagramReader(subscription.wanted());
    }

    @Override
    public void connect() throws IOException {
        sender.setTimeToLive(url.ttl());
        listener.setReceiveBufferSize(url.receiveBufferBytes());
        try {
            listener.bind(group);
        } catch (SocketException onWindows) {
            // Bound to the group, a socket hears nothing that is sent to the host itself; Windows does not allow it.
            listener.bind(new InetSocketAddress(group.getPort()));
        }
        listener.joinGroup(group, null);
    }

    @Override
    public void receive(Receiver receiver) throws IOException {
        listener.receive(packet);
        reader.read(packet.getSocketAddress(), ByteBuffer.wrap(packet.getData(), 0, packet.getLength()), receiver);
    }

    @Override
    public void send(String channel, byte[] payload) throws IOException {
        for (byte[] datagram : Datagrams.of(sequence++, channel, payload)) {
            sender.send(new DatagramPacket(datagram, datagram.length, group));
        }
    }

    @Override
    public void close() {
        listener.close();
        sender.close();
    }
}
