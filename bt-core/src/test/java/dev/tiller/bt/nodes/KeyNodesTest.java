package dev.tiller.bt.nodes;

import static dev.tiller.bt.Journal.answers;
import static dev.tiller.bt.Journal.treeOf;
import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.nodes.Decorators.forceSuccess;
import static dev.tiller.bt.nodes.Decorators.statusToBlackboard;
import static dev.tiller.bt.nodes.KeyNodes.blackboardToStatus;
import static dev.tiller.bt.nodes.KeyNodes.check;
import static dev.tiller.bt.nodes.KeyNodes.compare;
import static dev.tiller.bt.nodes.KeyNodes.forEach;
import static dev.tiller.bt.nodes.KeyNodes.savePermanently;
import static dev.tiller.bt.nodes.KeyNodes.set;
import static dev.tiller.bt.nodes.Nodes.probabilistic;
import static dev.tiller.bt.nodes.Nodes.scripted;
import static dev.tiller.bt.nodes.Nodes.sequence;
import static dev.tiller.bt.nodes.Nodes.tickCounter;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.bt.Node;
import dev.tiller.bt.Tree;
import dev.tiller.bt.testing.MissionTester;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyNodesTest {
    private static final Key<Double> LEVEL = Key.of("/level", Double.class);
    private static final Key<Double> LIMIT = Key.of("/limit", Double.class);

    @Test
    void aComparisonFailsWithoutValuesAndShowsThoseThatItSaw() {
        Node below = compare("below", LEVEL, LIMIT, (level, limit) -> level < limit);
        MissionTester mission = MissionTester.of(below).set(LEVEL, 1.5).tick().assertStatus(FAILURE);
        assertThat(below.reason()).isEqualTo("/level is 1.5, /limit has no value");
        mission.set(LIMIT, 2.5).tick().assertStatus(SUCCESS).set(LEVEL, 9.0);
        assertThat(below.reason()).isEqualTo("/level is 1.5, /limit is 2.5");
    }

    @Test
    void aCheckReadsAComponentOfARecord() {
        record Battery(double percentage) {}
        MissionTester.of(sequence(
                        "s",
                        set(Key.of("/battery", Battery.class), new Battery(12)),
                        check("low", Key.of("/battery.percentage", Double.class), level -> level < 20)))
                .tick()
                .assertStatus(SUCCESS)
                .assertValue("/battery", new Battery(12));
    }

    @Test
    void keysCanBeTestedKeptFromOverwritingAndUnset() {
        MissionTester mission = MissionTester.of(sequence(
                "s",
                KeyNodes.exists(LEVEL).named("first look"),
                Decorators.inverter(KeyNodes.setIfAbsent(LEVEL, 2.0)),
                KeyNodes.unset(LEVEL),
                KeyNodes.unset(LEVEL),
                KeyNodes.setIfAbsent(LEVEL, 3.0)));
        mission.tick().assertTicked("first look").assertStatus(FAILURE);
        mission.set(LEVEL, 1.0).tick().assertStatus(SUCCESS).assertValue("/level", 3);
    }

    @Test
    void aStatusPassesThroughAKey() {
        Key<String> result = Key.of("/result", String.class);
        Tree tree = treeOf(sequence(
                "s",
                forceSuccess(statusToBlackboard(result, scripted("a", FAILURE, SUCCESS))),
                blackboardToStatus(result)));
        assertThat(answers(tree, 2)).isEqualTo("FS");
    }

    @Test
    void forEachHandsOverOneItemAtATime() {
        MissionTester.of(forEach(() -> List.of(1.0, 2.0), LEVEL, tickCounter(1)))
                .tick()
                .tick()
                .assertValue("/level", 1)
                .tick()
                .assertValue("/level", 2)
                .assertStatus(RUNNING)
                .tick()
                .assertStatus(SUCCESS);
    }

    @Test
    void aSavingLeafRunsUntilItsKeysSurviveARestart(@TempDir Path state) {
        try (Blackboard board = Blackboard.builder().stateDirectory(state).build()) {
            Tree tree = Tree.of(sequence("s", set(LEVEL, 0.25), savePermanently(LEVEL, LIMIT)), board, () -> 0);
            assertThat(tree.tick()).isEqualTo(RUNNING);
            assertThat(tree.awaitWorkers(Duration.ofSeconds(60))).isTrue();
            assertThat(tree.tick()).isEqualTo(SUCCESS);
            assertThat(tree.root().reason()).endsWith(": saved");
        }
        try (Blackboard restarted = Blackboard.builder().stateDirectory(state).build()) {
            assertThat(restarted.peek("/level")).contains(0.25);
        }
    }

    @Test
    void withoutAStateFolderASavingLeafSucceedsAndSaysSo() {
        Tree tree = treeOf(sequence("s", set(LEVEL, 0.25), savePermanently(LEVEL)));
        assertThat(answers(tree, 2)).isEqualTo("RS");
        assertThat(tree.root().reason()).contains("no state folder");
    }

    @Test
    void aProbabilisticLeafNeverGivesAnAnswerOfWeightZero() {
        assertThat(answers(treeOf(probabilistic("p", new Random(1), 1, 0, 3)), 200))
                .contains("S", "R")
                .doesNotContain("F");
    }
}
