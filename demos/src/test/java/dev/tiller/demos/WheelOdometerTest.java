package dev.tiller.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.pntos.cyphal.CyphalNode;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class WheelOdometerTest {
    @Test
    void aMessageOfTheSensorsOwnTypeReachesTheBlackboardAndIsCounted() throws InterruptedException {
        WheelOdometer.Wheel sent = new WheelOdometer.Wheel(-70_000, true, 1.5);
        CountDownLatch written = new CountDownLatch(1);
        try (Blackboard board = new Blackboard()) {
            new Configuration()
                    .set("/uavcan/loopback=true")
                    .set("/uavcan/node/id=1")
                    .set("/uavcan/sub/wheel/id=9")
                    .set("/uavcan/pub/wheel/id=9")
                    .applyTo(board);
            try (KeyValueStore wheel = board.registry("test").batchStart("wheel")) {
                wheel.requestNotify("latest", (group, keys, values) -> written.countDown());
            }
            try (CyphalNode node = CyphalNode.open(board, (level, line) -> {}).orElseThrow()) {
                new WheelOdometer().attach(node, board);
                node.publisher("wheel", WheelOdometer.WHEEL).orElseThrow().accept(sent);
                assertThat(written.await(60, TimeUnit.SECONDS)).isTrue();
            }
            assertThat(board.peek("/wheel/latest")).contains(sent);
            assertThat(board.peek("/wheel/messages")).contains(1L);
        }
    }
}
