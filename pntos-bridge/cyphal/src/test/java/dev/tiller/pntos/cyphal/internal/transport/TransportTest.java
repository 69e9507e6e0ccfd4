package dev.tiller.pntos.cyphal.internal.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.pntos.cyphal.Bus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TransportTest {
    private static final Port SUBJECT = Port.subject(100);

    private final Bus bus = new Bus();
    private final Bus second = new Bus();
    private final List<String> heard = new ArrayList<>();
    private final Transport transport =
            new Transport(List.of(bus.link(8), second.link(20)), bus.loop(), bus.warnings::add);

    @BeforeEach
    void listen() throws IOException {
        transport.open();
        transport.takeNodeId(42);
        transport.listen(SUBJECT, (envelope, payload) -> heard.add(new String(payload, UTF_8)));
        transport.listen(Port.request(5), (envelope, payload) -> heard.add(new String(payload, UTF_8)));
    }

    private static List<Frame> message(int source, long transferId, String text, int mtu) {
        return Frame.split(new Envelope(4, source, Envelope.NO_NODE, SUBJECT, transferId), text.getBytes(UTF_8), mtu);
    }

    private void deliver(List<Frame> frames) {
        frames.forEach(bus::inject);
        bus.pass(0);
    }

    @Test
    void shuffledAndRepeatedFramesOfSeveralSendersGiveEachTransferOnce() {
        Random random = new Random(4);
        for (int round = 0; round < 200; round++) {
            List<Frame> frames = new ArrayList<>();
            for (int copy = 0; copy < 2; copy++) {
                frames.addAll(message(1, round, "from the first node", 1 + round % 9));
                frames.addAll(message(2, round, "and from the second", 5));
            }
            Collections.shuffle(frames, random);
            heard.clear();
            deliver(frames);
            assertThat(heard).containsExactlyInAnyOrder("from the first node", "and from the second");
        }
    }

    @Test
    void aDamagedTransferIsDroppedAndItsRepeatMendsIt() {
        List<Frame> damaged = message(1, 0, "several frames long", 8);
        damaged.get(1).payload()[0] ^= 1;
        deliver(damaged);
        assertThat(heard).isEmpty();
        deliver(message(1, 0, "several frames long", 8));
        assertThat(heard).containsExactly("several frames long");
    }

    @Test
    void anOvertakenTransferIsDroppedButARestartedSenderIsHeardAfterTheTimeout() {
        deliver(message(1, 7, "newer", 100));
        deliver(message(1, 6, "older", 100));
        bus.pass(2.1);
        deliver(message(1, 0, "restarted", 100));
        assertThat(heard).containsExactly("newer", "restarted");
    }

    @Test
    void redundantLinksDeliverOnceAndEitherIsEnough() {
        for (int transferId = 0; transferId < 3; transferId++) {
            int round = transferId;
            bus.loses = frame -> round == 1;
            second.loses = frame -> round == 2;
            transport.send(
                    new Envelope(4, 42, Envelope.NO_NODE, SUBJECT, round),
                    ("cut differently on each link " + round).getBytes(UTF_8));
            bus.pass(0);
        }
        assertThat(heard).hasSize(3).doesNotHaveDuplicates();
    }

    @Test
    void anonymousTransfersAreSingleFramesAndNeverTakenForRepeats() {
        deliver(message(Envelope.NO_NODE, 0, "one", 100));
        deliver(message(Envelope.NO_NODE, 0, "two", 100));
        deliver(message(Envelope.NO_NODE, 1, "too long for a frame", 8));
        assertThat(heard).containsExactly("one", "two");
    }

    @Test
    void aRequestForAnotherNodeIsIgnored() {
        deliver(Frame.split(new Envelope(4, 1, 43, Port.request(5), 0), "theirs".getBytes(UTF_8), 100));
        deliver(Frame.split(new Envelope(4, 1, 42, Port.request(5), 0), "ours".getBytes(UTF_8), 100));
        assertThat(heard).containsExactly("ours");
    }

    @Test
    void transfersThatNeverEndPushOutTheStalestInsteadOfFillingTheHeap() {
        List<Frame> early = message(1, 0, "begun before the flood", 16);
        deliver(early.subList(0, 1));
        for (int i = 0; i < 100; i++) {
            deliver(List.of(new Frame(
                    new Envelope(4, 2, Envelope.NO_NODE, SUBJECT, i), Integer.MAX_VALUE - i, false, new byte[60_000])));
        }
        deliver(early.subList(1, 2));
        deliver(message(3, 0, "sent after it", 4));
        assertThat(heard).containsExactly("sent after it");
    }
}
