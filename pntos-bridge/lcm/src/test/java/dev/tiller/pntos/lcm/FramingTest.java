package dev.tiller.pntos.lcm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.input.InputException;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Datagrams and tcpq frames, without a network. */
class FramingTest implements Link.Receiver {
    private static final SocketAddress ONE = InetSocketAddress.createUnresolved("one", 1);
    private static final SocketAddress OTHER = InetSocketAddress.createUnresolved("other", 1);

    private final DatagramReader reader = new DatagramReader("imu"::equals);
    private final Random random = new Random(1);
    private final List<byte[]> messages = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();

    @Override
    public void message(String channel, ByteBuffer payload) {
        byte[] bytes = new byte[payload.remaining()];
        payload.get(bytes);
        messages.add(bytes);
    }

    @Override
    public void refused(String cause) {
        refusals.add(cause);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 98, 63_996, 63_997, 127_996, 127_997, 500_000})
    void aMessageOfAnySizeSurvivesFragmentsInAnyOrder(int size) {
        byte[] payload = payload(size);
        List<byte[]> datagrams = new ArrayList<>(Datagrams.of(1, "imu", payload));
        Collections.shuffle(datagrams, random);
        datagrams.forEach(datagram -> read(ONE, datagram));
        assertThat(messages).containsExactly(payload);
        assertThat(refusals).isEmpty();
    }

    @Test
    void repeatedAndInterleavedFragmentsAreKeptApart() {
        byte[] first = payload(100_000);
        byte[] second = payload(100_000);
        read(ONE, Datagrams.of(1, "imu", first).get(0));
        read(ONE, Datagrams.of(1, "imu", first).get(0));
        Datagrams.of(1, "imu", second).forEach(datagram -> read(OTHER, datagram));
        read(ONE, Datagrams.of(1, "imu", first).get(1));
        assertThat(messages).containsExactly(second, first);
    }

    @Test
    void unfinishedAndOversizeMessagesAreGivenUpAndCounted() {
        for (int sequence = 0; sequence < 20; sequence++) {
            read(ONE, Datagrams.of(sequence, "imu", payload(70_000)).get(0));
        }
        assertThat(refusals).hasSize(12).allMatch(cause -> cause.contains("never came"));
        Datagrams.of(99, "imu", payload(Link.LARGEST_MESSAGE_BYTES + 1)).forEach(datagram -> read(ONE, datagram));
        assertThat(refusals).last().asString().contains("over the limit");
        assertThat(messages).isEmpty();
    }

    @Test
    void otherChannelsPassUnnoticed() {
        Datagrams.of(1, "camera", payload(2_000_000)).forEach(datagram -> read(ONE, datagram));
        assertThat(messages).isEmpty();
        assertThat(refusals).isEmpty();
    }

    @Test
    void spoiltDatagramsDoNotKeepGoodOnesOut() {
        List<byte[]> originals = new ArrayList<>(Datagrams.of(1, "imu", payload(64_100)));
        originals.addAll(Datagrams.of(2, "imu", payload(98)));
        for (int round = 0; round < 10_000; round++) {
            read(ONE, Samples.spoilt(originals.get(random.nextInt(originals.size())), random));
        }
        assertThat(refusals).isNotEmpty();
        messages.clear();
        byte[] payload = payload(100_000);
        Datagrams.of(3, "imu", payload).forEach(datagram -> read(ONE, datagram));
        assertThat(messages).containsExactly(payload);
    }

    @Test
    void aSpoiltTcpqFrameAtWorstEndsTheConnection() {
        ByteBuffer frame = ByteBuffer.allocate(24).putInt(TcpqLink.PUBLISH).putInt(3);
        frame.put("imu".getBytes(UTF_8)).putInt(9);
        int ended = 0;
        for (int round = 0; round < 10_000; round++) {
            try {
                var in = new DataInputStream(new ByteArrayInputStream(Samples.spoilt(frame.array(), random)));
                TcpqLink.readFrame(in, "imu"::equals, this);
            } catch (IOException expected) {
                ended++;
            }
        }
        assertThat(ended).isPositive();
        assertThat(messages).isNotEmpty().allMatch(message -> message.length <= 21);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "udpm://", "tcpq://", "tcpq://host", "udpm://127.0.0.1:7667", "file://log", "tcpq://a:0"})
    void noAddressIsEverAssumed(String url) {
        assertThatThrownBy(() -> LcmUrl.parse(url))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Write");
    }

    @Test
    void multicastStaysOnThisMachineUnlessTheUrlSaysOtherwise() {
        assertThat(LcmUrl.parse("udpm://239.1.2.3:7667").ttl()).isZero();
        assertThat(LcmUrl.parse("udpm://239.1.2.3:7667?ttl=1&recv_buf_size=9").ttl())
                .isOne();
    }

    private void read(SocketAddress sender, byte[] datagram) {
        reader.read(sender, ByteBuffer.wrap(datagram), this);
    }

    private byte[] payload(int size) {
        byte[] payload = new byte[size];
        random.nextBytes(payload);
        return payload;
    }
}
