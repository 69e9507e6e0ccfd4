package dev.tiller.blackboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.config.Configuration;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConcurrencyTest {
    private final Blackboard board = Blackboard.builder()
            .waitLimit(Duration.ofMinutes(1))
            .tickWaitLimit(Duration.ofMinutes(1))
            .build();
    private final Blackboard hasty = Blackboard.builder()
            .waitLimit(Duration.ofMillis(20))
            .tickWaitLimit(Duration.ofMillis(20))
            .build();

    @Test
    void twoThreadsAddingInBatchesLoseNoUpdate() {
        Runnable adder = () -> IntStream.range(0, 100_000).forEach(i -> add("sum"));
        Threads.together(adder, adder);
        assertThat(board.peek("/sum/n")).contains(200_000L);
    }

    private void add(String group) {
        try (KeyValueStore store = board.registry("adder").batchStart(group)) {
            store.set("n", store.get("n", Long.class).orElse(0L) + 1);
        }
    }

    @Test
    void aWaitThatPassesItsLimitNamesTheHolderAndOtherGroupsGoOn() {
        Threads.whileHeld(hasty.registry("slow plugin"), "g", () -> {
            assertThatThrownBy(() -> hasty.registry("other").batchStart("g"))
                    .isInstanceOf(BusyException.class)
                    .hasMessageContaining("'slow plugin'");
            hasty.setAll("other", Map.of("/h/a", 1), false);
        });
        assertThat(hasty.peek("/h/a")).contains(1L);
    }

    @Test
    void aTickIsSkippedOnlyForABatchOnAGroupThatClientsUse() {
        hasty.activity().enable();
        LongWriter count = hasty.client("leaf").longWriter("/used/count");
        TickScope scope = hasty.tickScope("tree");
        Threads.whileHeld(hasty.registry("slow plugin"), "unused", () -> Threads.tick(scope, 1, 0, () -> count.set(1)));
        Threads.whileHeld(
                hasty.registry("slow plugin"),
                "used",
                () -> assertThat(scope.begin(2, 0)).isFalse());
        assertThat(scope.obstacle()).contains("'slow plugin'", "'used'");
        Threads.tick(scope, 3, 0, () -> assertThat(count.get()).isEqualTo(1));
    }

    @Test
    void aBatchThatWaitsForAStuckTickNamesTheTree() {
        hasty.client("leaf").longWriter("/used/count");
        Threads.tick(
                hasty.tickScope("survey"),
                1,
                0,
                () -> Threads.together(
                        () -> assertThatThrownBy(() -> hasty.registry("plugin").batchStart("used"))
                                .hasMessageContaining("a tick of 'survey'")));
    }

    @Test
    void aThreadCannotTickInTheMiddleOfItsOwnBatch() {
        try (KeyValueStore store = board.registry("plugin").batchStart("g")) {
            board.client("late").longReader("/g/n");
            assertThat(board.tickScope("tree").begin(1, 0)).isFalse();
        }
        Threads.together(() -> Threads.tick(board.tickScope("tree"), 1, 0, () -> add("g")));
        assertThat(board.peek("/g/n")).contains(1L);
    }

    @Test
    void anInterruptedThreadCanStillWriteAndStaysInterrupted() {
        Thread.currentThread().interrupt();
        add("g");
        assertThat(Thread.interrupted()).isTrue();
        assertThat(board.peek("/g/n")).contains(1L);
    }

    @Test
    void settingListingExportingAndImportingBesideTicksTearsAndLosesNothing() {
        int rounds = 1_000;
        board.activity().enable();
        board.setAll("start", Map.of("/sum/n", 0, "/left/v", 0, "/right/v", 0, "/pair/a", 0, "/pair/b", 0), false);
        Client leaf = board.client("leaf");
        LongWriter sum = leaf.longWriter("/sum/n");
        LongReader left = leaf.longReader("/left/v");
        LongReader right = leaf.longReader("/right/v");
        LongWriter a = leaf.longWriter("/pair/a");
        LongWriter b = leaf.longWriter("/pair/b");
        TickScope scope = board.tickScope("tree");
        Threads.together(
                () -> IntStream.range(0, rounds)
                        .forEach(i -> Threads.tick(scope, i, i, () -> {
                            a.set(i);
                            assertThat(left.get()).isEqualTo(right.get());
                            sum.set(sum.get() + 1);
                            b.set(i);
                        })),
                () -> IntStream.range(0, rounds).forEach(i -> add("sum")),
                () -> IntStream.range(0, rounds).forEach(i -> add("aside")),
                () -> IntStream.range(0, rounds)
                        .forEach(i -> board.setAll(
                                "import",
                                new Configuration()
                                        .toml("left.v = " + i + "\nright.v = " + i, "in")
                                        .values(board.codecs()),
                                false)),
                () -> IntStream.range(0, rounds / 10).forEach(i -> {
                    Map<String, Object> seen = new Configuration()
                            .toml(Configuration.export(board), "out")
                            .values(board.codecs());
                    assertThat(seen.get("/pair/a")).isEqualTo(seen.get("/pair/b"));
                    assertThat(board.activity().items()).noneMatch(item -> item.type() == ActivityType.ACCESS_DENIED);
                }));
        assertThat(sum.get()).isEqualTo(2 * rounds);
    }
}
