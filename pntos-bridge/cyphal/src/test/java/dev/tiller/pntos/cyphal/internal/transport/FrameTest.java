package dev.tiller.pntos.cyphal.internal.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.pntos.cyphal.Vectors;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FrameTest {
    private static final Envelope REQUEST = new Envelope(2, 1000, 42, Port.request(430), Long.MIN_VALUE + 5);
    private static final Envelope ANONYMOUS =
            new Envelope(2, Envelope.NO_NODE, Envelope.NO_NODE, Port.subject(8165), 0);

    private final List<Frame> received = new ArrayList<>();
    private final SerialFraming framing = new SerialFraming(received::add);

    @Test
    void aTransferIsCutIntoTheDatagramsThatPycyphalSends() {
        byte[] payload = new byte[22];
        IntStream.range(0, payload.length).forEach(i -> payload[i] = (byte) i);
        List<Frame> frames = Frame.split(REQUEST, payload, 12);
        assertThat(frames).hasSize(3);
        for (Frame frame : frames) {
            byte[] recorded = Vectors.named("udp_" + frame.index());
            assertThat(frame.toBytes()).isEqualTo(recorded);
            assertThat(Frame.parse(recorded, recorded.length).orElseThrow())
                    .usingRecursiveComparison()
                    .isEqualTo(frame);
        }
    }

    @Test
    void serialFramesAreStuffedAsPycyphalStuffsThem() {
        for (int size : List.of(0, 247, 248, 249, 600)) {
            byte[] payload = new byte[size];
            Arrays.fill(payload, (byte) 7);
            byte[] recorded = Vectors.named("serial_" + size);
            assertThat(SerialFraming.encode(
                            Frame.split(ANONYMOUS, payload, 1024).get(0)))
                    .isEqualTo(recorded);
            for (byte single : recorded) {
                framing.accept(new byte[] {single}, 1);
            }
            assertThat(Checksums.strip(received.remove(0).payload())).contains(payload);
        }
    }

    @Test
    void noSingleFlippedBitGetsThrough() {
        byte[] sound = Frame.split(REQUEST, new byte[] {1, 2, 3}, 100).get(0).toBytes();
        for (int bit = 0; bit < sound.length * 8; bit++) {
            byte[] damaged = sound.clone();
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));
            assertThat(Frame.parse(damaged, damaged.length).flatMap(frame -> new Reassembler().accept(frame, 0)))
                    .isEmpty();
        }
    }

    @Test
    void aSoundFrameIsFoundAfterAnyNoiseOnTheLine() {
        Random random = new Random(2);
        byte[] sound = Vectors.named("serial_249");
        for (int round = 0; round < 3000; round++) {
            byte[] noise = round == 0 ? "x".repeat(1_200_000).getBytes(UTF_8) : Vectors.mutated(sound, random);
            framing.accept(noise, noise.length);
            framing.accept(new byte[] {0}, 1);
            received.clear();
            framing.accept(sound, sound.length);
            assertThat(received).extracting(Frame::envelope).containsExactly(ANONYMOUS);
        }
    }

    @Test
    void aMangledHeaderWithASoundChecksumGivesOnlyLawfulFrames() {
        Random random = new Random(3);
        Reassembler reassembler = new Reassembler();
        byte[] sound = Vectors.named("udp_2");
        int parsed = 0;
        for (int round = 0; round < 20_000; round++) {
            byte[] image = Vectors.mutated(sound, random);
            if (image.length >= Frame.HEADER_BYTES) {
                ByteBuffer.wrap(image).putShort(22, (short) Checksums.header(image, 22));
            }
            Optional<Frame> frame = Frame.parse(image, image.length);
            if (frame.isPresent()) {
                parsed++;
                assertThat(frame.get().envelope().priority()).isBetween(0, 7);
                assertThat(frame.get().envelope().port().id()).isBetween(0, 8191);
                assertThat(reassembler.accept(frame.get(), round)).isEmpty();
            }
        }
        assertThat(parsed).isBetween(5000, 19_000);
    }
}
