package dev.tiller.pntos.cyphal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Real sockets and pycyphal's own transports: many frames, repeated, reordered, damaged and incomplete. */
class PycyphalTest {
    private static String exchange(List<String> prefix, String mode) {
        Path python = Needs.python("pycyphal", "cobs", "serial");
        Path peer = Needs.project("pntos-bridge/cyphal/src/test/python/transport_peer.py");
        return Child.command(prefix, python, peer, mode, Child.javaWords(EchoNode.class))
                .limit(Duration.ofMinutes(2))
                .run()
                .outOrFail()
                .strip();
    }

    @Test
    void overUdpEachSoundRequestIsAnsweredOnce() {
        assertThat(exchange(Needs.networkNamespace(), "udp")).isEqualTo("answers: 9");
    }

    @Test
    void overASerialSocketEachSoundRequestIsAnsweredOnce() {
        assertThat(exchange(List.of(), "socket")).isEqualTo("answers: 9");
    }

    @Test
    void overASerialDeviceEachSoundRequestIsAnsweredOnce() {
        assertThat(exchange(List.of(), "device")).isEqualTo("answers: 9");
    }

    @Test
    void overARedundantSetEachIsAnsweredOnceEvenAfterALineIsCut() {
        assertThat(exchange(Needs.networkNamespace(), "redundant")).isEqualTo("answers: 12");
    }
}
