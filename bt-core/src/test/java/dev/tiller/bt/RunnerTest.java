package dev.tiller.bt;

import static dev.tiller.bt.Journal.answers;
import static dev.tiller.bt.Journal.treeOf;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.nodes.Decorators.repeatEachTick;
import static dev.tiller.bt.nodes.KeyNodes.set;
import static dev.tiller.bt.nodes.Nodes.alwaysSuccess;
import static dev.tiller.bt.nodes.Nodes.async;
import static dev.tiller.bt.nodes.Nodes.perform;
import static dev.tiller.bt.nodes.Nodes.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyValueStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class RunnerTest {
    private final Journal journal = new Journal();

    @Test
    void aSlowLeafIsNamedInAWarningThatIsNotRepeatedEveryTick() {
        AtomicLong stopwatch = new AtomicLong();
        List<String> warnings = new ArrayList<>();
        Node slow = perform("slow", () -> stopwatch.addAndGet(30_000_000));
        Tree tree = treeOf(sequence("mission", alwaysSuccess(), slow));
        tree.observe(new Overruns(10_000_000, stopwatch::get, warnings::add));
        answers(tree, 400);
        assertThat(warnings)
                .containsExactly(
                        "Tick 1 took 30.0 ms of a 10.0 ms period; mission/slow took 30.0 ms.",
                        "Tick 335 took 30.0 ms of a 10.0 ms period; mission/slow took 30.0 ms. (333 more since the last warning.)");
    }

    @Test
    void aRunnerTicksUntilTheRootFinishesAndReportsOverruns() {
        AtomicLong stopwatch = new AtomicLong();
        List<String> warnings = new ArrayList<>();
        Tree tree = treeOf(repeatEachTick(3, perform("slow", () -> stopwatch.addAndGet(3_000_000))));
        Runner runner = Runner.of(tree)
                .every(Duration.ofMillis(1))
                .stopwatch(stopwatch::get)
                .warnings(warnings::add);
        assertThat(runner.run()).isEqualTo(SUCCESS);
        assertThat(tree.tickCount()).isEqualTo(3);
        assertThat(warnings).singleElement().asString().contains("slow");
    }

    @Test
    void withoutAPeriodAnAsynchronousAnswerWakesIt() throws Exception {
        Tree tree = treeOf(async("fetch", Duration.ofSeconds(1), () -> CompletableFuture.supplyAsync(() -> 1)));
        FutureTask<Status> run = new FutureTask<>(Runner.of(tree)::run);
        new Thread(run).start();
        assertThat(run.get(60, TimeUnit.SECONDS)).isEqualTo(SUCCESS);
        assertThat(tree.tickCount()).isEqualTo(2);
    }

    @Test
    void closeReturnsOnlyAfterTheRunningLeafWasHalted() throws Exception {
        Semaphore ticks = new Semaphore(0);
        Tree tree = treeOf(journal.leaf("a", "SR"));
        tree.afterTick(ticked -> ticks.release());
        Runner runner = Runner.of(tree).forever();
        new Thread(runner::run).start();
        assertThat(ticks.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
        runner.wake();
        assertThat(ticks.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
        runner.close();
        assertThat(journal.take()).containsExactly("start a", "a", "SUCCESS a", "start a", "a", "HALTED a");
    }

    @Test
    void aTickThatAPluginKeepsOutIsSkippedAndReportedWithTheHolder() throws Exception {
        Blackboard board = Blackboard.builder()
                .tickWaitLimit(Duration.ofMillis(1))
                .warnings(text -> {})
                .build();
        Tree tree = Tree.of(set(Key.of("/nav/mode", String.class), "coast"), board, () -> 0);
        List<String> warnings = new ArrayList<>();
        tree.observe(new Overruns(0, () -> 0, warnings::add));
        try (KeyValueStore batch = board.registry("slow plugin").batchStart("nav")) {
            assertThat(CompletableFuture.supplyAsync(tree::tick).get(60, TimeUnit.SECONDS))
                    .isEqualTo(RUNNING);
            assertThat(batch.contains("mode")).isFalse();
        }
        assertThat(warnings).singleElement().asString().contains("skipped", "slow plugin");
        assertThat(tree.tick()).isEqualTo(SUCCESS);
        assertThat(tree.tickCount()).isEqualTo(1);
    }
}
