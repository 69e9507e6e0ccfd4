package dev.tiller.pntos.lcm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.ProtocolException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import jdk.net.ExtendedSocketOptions;
import org.jspecify.annotations.Nullable;

/** LCM over TCP, as a client of the relay that LCM ships ({@code lcm.lcm.TCPService}). */
final class TcpqLink implements Link {
    static final int SERVER_MAGIC = 0x287617FA;
    static final int CLIENT_MAGIC = 0x287617FB;
    static final int VERSION = 0x0100;
    static final int PUBLISH = 1;
    static final int SUBSCRIBE = 2;
    private static final int GREETING_LIMIT_MILLIS = 10_000;
    private static final int PROBE_SECONDS = 2;
    private static final int LONGEST_RELAYED_CHANNEL_BYTES = 4096;

    private final LcmUrl url;
    private final Subscription subscription;
    private final Socket socket = new Socket();
    private @Nullable DataInputStream in;

    TcpqLink(LcmUrl url, Subscription subscription) {
        this.url = url;
        this.subscription = subscription;
    }

    @Override
    public void connect() throws IOException {
        socket.connect(url.resolve(), GREETING_LIMIT_MILLIS);
        socket.setTcpNoDelay(true);
        noticeAVanishedPeer();
        socket.setSoTimeout(GREETING_LIMIT_MILLIS);
        socket.getOutputStream()
                .write(ByteBuffer.allocate(8)
                        .putInt(CLIENT_MAGIC)
                        .putInt(VERSION)
                        .array());
        in = new DataInputStream(new BufferedInputStream(socket.getInputStream(), 1 << 16));
        if (in.readInt() != SERVER_MAGIC) {
            throw new ProtocolException("what answers there is not an LCM tcpq server");
        }
        in.skipNBytes(Integer.BYTES);
        socket.setSoTimeout(0);
        socket.getOutputStream().write(opening(SUBSCRIBE, subscription.pattern()));
    }

    /** A pulled cable closes nothing, and by default the system waits two hours before it asks. */
    private void noticeAVanishedPeer() throws IOException {
        socket.setKeepAlive(true);
        for (var option : Set.of(ExtendedSocketOptions.TCP_KEEPIDLE, ExtendedSocketOptions.TCP_KEEPINTERVAL)) {
            if (socket.supportedOptions().contains(option)) {
                socket.setOption(option, PROBE_SECONDS);
            }
        }
    }

    @Override
    public void receive(Receiver receiver) throws IOException {
        readFrame(Objects.requireNonNull(in, "not connected"), subscription.wanted(), receiver);
    }

    static void readFrame(DataInputStream in, Predicate<String> wanted, Receiver receiver) throws IOException {
        int kind = in.readInt();
        int channelBytes = in.readInt();
        if (kind != PUBLISH || channelBytes < 0 || channelBytes > LONGEST_RELAYED_CHANNEL_BYTES) {
            throw new ProtocolException("the server sent something that is not a message");
        }
        String channel = new String(read(in, channelBytes), UTF_8);
        int size = in.readInt();
        if (size < 0) {
            throw new ProtocolException("the server sent a message of negative length");
        } else if (!wanted.test(channel)) {
            in.skipNBytes(size);
        } else if (size > LARGEST_MESSAGE_BYTES) {
            in.skipNBytes(size);
            receiver.refused(size + " bytes on " + channel + " is over the limit");
        } else {
            receiver.message(channel, ByteBuffer.wrap(read(in, size)));
        }
    }

    @Override
    public void send(String channel, byte[] payload) throws IOException {
        byte[] opening = opening(PUBLISH, channel);
        ByteBuffer frame = ByteBuffer.allocate(opening.length + Integer.BYTES + payload.length);
        socket.getOutputStream()
                .write(frame.put(opening).putInt(payload.length).put(payload).array());
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private static byte[] read(DataInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return bytes;
    }

    private static byte[] opening(int kind, String channel) {
        byte[] name = channel.getBytes(UTF_8);
        return ByteBuffer.allocate(8 + name.length)
                .putInt(kind)
                .putInt(name.length)
                .put(name)
                .array();
    }
}
