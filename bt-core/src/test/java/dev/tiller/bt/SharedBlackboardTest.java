package dev.tiller.bt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.bt.testing.ManualClock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharedBlackboardTest {
    private final Blackboard board = new Blackboard();

    private static Tree scripted(String code, Blackboard board) {
        String xml = "<root BTCPP_format='4'><BehaviorTree ID='M'><Script code='" + code + "'/></BehaviorTree></root>";
        return new MissionLoader().load("m.xml", xml).build(board, new ManualClock());
    }

    @Test
    void twoTreesWriteApartUnlessTheyWereGivenOneBlackboard() {
        Blackboard other = new Blackboard();
        scripted("{/mode} := 1", board).tick();
        scripted("{/mode} := 2", other).tick();
        scripted("{/mode} += 10", board).tick();
        assertThat(board.peek("/mode")).contains(11L);
        assertThat(other.peek("/mode")).contains(2L);
    }

    @Test
    void closingATreeClearsNothing() {
        try (Tree tree = scripted("mode := 1", board)) {
            tree.tick();
        }
        assertThat(board.peek("/mode")).contains(1L);
    }

    @Test
    void aTreeAndPluginsAddingToOneKeyLoseNoUpdate() {
        Blackboard patient = Blackboard.builder()
                .tickWaitLimit(Duration.ofMinutes(1))
                .waitLimit(Duration.ofMinutes(1))
                .build();
        patient.setAll("start", Map.of("/sum/n", 0), false);
        Tree tree = scripted("{/sum/n} += 1", patient);
        CompletableFuture<Void> plugin =
                CompletableFuture.runAsync(() -> IntStream.range(0, 5_000).forEach(i -> {
                    try (KeyValueStore sum = patient.registry("adder").batchStart("sum")) {
                        sum.set("n", sum.get("n", Long.class).orElseThrow() + 1);
                    }
                }));
        IntStream.range(0, 5_000).forEach(i -> tree.tick());
        plugin.join();
        assertThat(patient.peek("/sum/n")).contains(10_000L);
    }
}
