package dev.tiller.pntos.lcm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ConnectionTest implements Connection.Listener {
    private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    private final Semaphore unsent = new Semaphore(0);

    @Override
    public void message(String channel, ByteBuffer payload) {
        heard.add(channel + " " + payload.get());
    }

    @Override
    public void lost(String warning) {
        heard.add(warning);
    }

    @Override
    public void unsent() {
        unsent.release();
    }

    @Test
    void aLostConnectionComesBackWithItsSubscription() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Connection connection = connectionTo(server)) {
            connection.start();
            for (int visit = 0; visit < 3; visit++) {
                try (Socket client = server.accept()) {
                    assertThat(greet(client)).isEqualTo("a\\.b");
                    ByteBuffer frame =
                            ByteBuffer.allocate(16).putInt(TcpqLink.PUBLISH).putInt(3);
                    client.getOutputStream()
                            .write(frame.put("a.b".getBytes(UTF_8))
                                    .putInt(1)
                                    .put((byte) visit)
                                    .array());
                }
                assertThat(heard.take()).isEqualTo("a.b " + visit);
                assertThat(heard.take()).contains("the server hung up");
            }
        }
    }

    @Test
    void aServerThatReadsNothingNeverHoldsTheCallerUp() throws Exception {
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Connection connection = connectionTo(server)) {
            connection.start();
            try (Socket client = server.accept()) {
                greet(client);
                byte[] payload = new byte[100_000];
                for (int count = 0; count < 5000; count++) {
                    connection.publish("out", payload);
                }
                assertThat(unsent.tryAcquire(3000, 50, TimeUnit.SECONDS)).isTrue();
            }
        }
    }

    @Test
    void retriesBackOffToFiveSeconds() {
        assertThat(Stream.iterate(Duration.ZERO, Connection::retryAfter)
                        .limit(9)
                        .map(Duration::toMillis))
                .containsExactly(0L, 100L, 200L, 400L, 800L, 1600L, 3200L, 5000L, 5000L);
    }

    private Connection connectionTo(ServerSocket server) {
        LcmUrl url = LcmUrl.parse("tcpq://127.0.0.1:" + server.getLocalPort());
        return new Connection(url, Link.Subscription.to(Set.of("a.b")), this);
    }

    /** Shakes hands as a relay does, and returns the pattern that the client subscribes to. */
    private static String greet(Socket client) throws IOException {
        client.getOutputStream()
                .write(ByteBuffer.allocate(8)
                        .putInt(TcpqLink.SERVER_MAGIC)
                        .putInt(TcpqLink.VERSION)
                        .array());
        DataInputStream in = new DataInputStream(client.getInputStream());
        assertThat(List.of(in.readInt(), in.readInt(), in.readInt()))
                .containsExactly(TcpqLink.CLIENT_MAGIC, TcpqLink.VERSION, TcpqLink.SUBSCRIBE);
        return new String(in.readNBytes(in.readInt()), UTF_8);
    }
}
