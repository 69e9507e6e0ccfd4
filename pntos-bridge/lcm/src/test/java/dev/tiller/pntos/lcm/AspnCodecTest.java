package dev.tiller.pntos.lcm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.Message;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AspnCodecTest {
    @Test
    void everyMeasurementComesBackAsItWasEncoded() throws Exception {
        for (AspnMessage message : Samples.ALL) {
            assertThat(AspnCodec.decode(ByteBuffer.wrap(AspnCodec.encode(message))))
                    .contains(message);
        }
    }

    @Test
    void aMessageCutAtAnyByteIsMalformed() {
        for (AspnMessage message : Samples.ALL) {
            byte[] bytes = AspnCodec.encode(message);
            for (int length = 0; length < bytes.length; length++) {
                ByteBuffer cut = ByteBuffer.wrap(bytes, 0, length);
                assertThatThrownBy(() -> AspnCodec.decode(cut)).isInstanceOf(MalformedMessageException.class);
            }
        }
    }

    @Test
    void anUnknownTypeIsNoErrorAndNoMessage() throws Exception {
        assertThat(AspnCodec.decode(ByteBuffer.wrap(new byte[100]))).isEmpty();
    }

    @Test
    void spoiltMessagesAreDecodedOrRefusedAndNeverAnythingElse() {
        Random random = new Random(1);
        List<byte[]> originals =
                new ArrayList<>(Samples.ALL.stream().map(AspnCodec::encode).toList());
        originals.add(new Command(1, "/operator/pause", "true").encode());
        originals.add(new Reply(1, true, "done").encode());
        int refused = 0;
        for (int round = 0; round < 40_000; round++) {
            int kind = round % originals.size();
            ByteBuffer bytes = ByteBuffer.wrap(Samples.spoilt(originals.get(kind), random));
            try {
                Object decoded = kind < Samples.ALL.size()
                        ? AspnCodec.decode(bytes)
                        : kind == Samples.ALL.size() ? Command.decode(bytes) : Reply.decode(bytes);
                assertThat(decoded).isNotNull();
            } catch (MalformedMessageException expected) {
                refused++;
            }
        }
        assertThat(refused).isBetween(10_000, 30_000);
    }

    @Test
    void aBlackboardKeepsMeasurementsThatARecordingCanReplay() {
        Codecs codecs = AspnCodec.addTo(Codecs.standard());
        for (AspnMessage measurement : Samples.ALL) {
            Message message = new Message(measurement, "/sensor");
            assertThat(codecs.fromJson(codecs.toJson(message))).isEqualTo(message);
        }
    }

    @Test
    void pythonReadsOurLogAndWeReadItsCopy(@TempDir Path folder) throws Exception {
        Path python = Needs.python("lcm", "aspn23_lcm");
        Path ours = folder.resolve("ours.lcm");
        try (LogWriter log = new LogWriter(Files.newOutputStream(ours))) {
            for (AspnMessage message : Samples.ALL) {
                log.write(77, Objects.requireNonNull(AspnType.of(message)).aspnName, AspnCodec.encode(message));
            }
        }
        Path script = Needs.project("pntos-bridge/lcm/src/test/python/rewrite_log.py");
        Path theirs = folder.resolve("theirs.lcm");
        String seen = Child.command(python, script, ours, theirs).run().outOrFail();

        assertThat(seen.lines())
                .allMatch(line -> line.startsWith("77 4 5 "))
                .map(line -> line.substring("77 4 5 ".length()))
                .containsExactly(
                        "imu_type=1 meas_accel=(1.0, 2.0, 3.0) meas_gyro=(4.0, 5.0, 6.0)",
                        "reference_frame=1 term1=0.5 term2=-1.5 term3=200.0"
                                + " covariance=[(1.0, 0.0, 0.0), (0.0, 4.0, 0.0), (0.0, 0.0, 9.0)]",
                        "reference_frame=3 x=7.0 y=nan z=9.0 covariance=[(1.0, 2.0), (3.0, 4.0)]",
                        "reference_frame=1 p1=0.5 p2=-1.5 p3=200.0 v1=1.0 v2=2.0 v3=3.0"
                                + " quaternion=(4.0, 5.0, 6.0, 7.0) covariance=[(9.0,)]",
                        "pressure=101325.0 variance=4.0",
                        "reference=2 altitude=200.0 variance=9.0");
        assertThat(ChannelSurvey.ofLog(theirs, channel -> false).channels().values())
                .map(Optional::orElseThrow)
                .containsExactlyInAnyOrderElementsOf(Samples.ALL);
    }
}
