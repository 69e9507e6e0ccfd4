package dev.tiller.bt.nodes;

import static dev.tiller.bt.Journal.answers;
import static dev.tiller.bt.Journal.treeOf;
import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.nodes.Decorators.count;
import static dev.tiller.bt.nodes.Decorators.rateController;
import static dev.tiller.bt.nodes.Nodes.alwaysFailure;
import static dev.tiller.bt.nodes.Nodes.alwaysRunning;
import static dev.tiller.bt.nodes.Nodes.alwaysSuccess;
import static dev.tiller.bt.nodes.Nodes.pipelineSequence;
import static dev.tiller.bt.nodes.Nodes.recovery;
import static dev.tiller.bt.nodes.Nodes.roundRobin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.bt.Journal;
import dev.tiller.bt.Node;
import dev.tiller.bt.Tree;
import dev.tiller.bt.testing.MissionTester;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class Nav2NodesTest {
    private final Journal journal = new Journal();

    private List<String> ticked() {
        return journal.take().stream().filter(entry -> !entry.contains(" ")).toList();
    }

    @Test
    void aPipelineGoesOnTickingEarlierChildrenAndHaltsThemAtTheEnd() {
        Tree tree = treeOf(pipelineSequence("p", journal.leaf("plan", "RSRR"), journal.leaf("follow", "RRS")));
        assertThat(answers(tree, 3)).isEqualTo("RRR");
        assertThat(ticked()).containsExactly("plan", "plan", "follow", "plan", "follow");
        assertThat(tree.tick()).isEqualTo(SUCCESS);
        assertThat(journal.take()).endsWith("SUCCESS follow", "HALTED plan");
    }

    @Test
    void aRateControllerReplansOncePerPeriodWhileThePathIsFollowed() {
        Count plans = count(alwaysSuccess());
        Count steps = count(alwaysRunning());
        MissionTester mission = MissionTester.of(pipelineSequence("p", rateController(1, plans), steps));
        mission.tick().tickFor(Duration.ofMillis(2900), Duration.ofMillis(100));
        assertThat(plans.ticks()).isEqualTo(3);
        assertThat(steps.ticks()).isEqualTo(30);
        mission.tree().halt();
        mission.tick();
        assertThat(plans.ticks()).isEqualTo(4);
    }

    @Test
    void aRecoveryNodeRecoversUpToItsLimitAndGivesUpWhenRecoveryFails() {
        assertThat(treeOf(recovery("r", 2, journal.leaf("go", "F"), journal.leaf("mend", "S")))
                        .tick())
                .isEqualTo(FAILURE);
        assertThat(ticked()).containsExactly("go", "mend", "go", "mend", "go");
        assertThat(answers(treeOf(recovery("r", 2, journal.leaf("go", "F"), journal.leaf("mend", "RF"))), 2))
                .isEqualTo("RF");
        assertThat(ticked()).containsExactly("go", "mend", "mend");
    }

    @Test
    void aRoundRobinMovesOnAfterASuccessAndWrapsOnlyIfAskedTo() {
        Supplier<Node> robin =
                () -> roundRobin("r", journal.leaf("a", "S"), journal.leaf("b", "F"), journal.leaf("c", "S"));
        assertThat(answers(treeOf(robin.get()), 3)).isEqualTo("SSS");
        assertThat(ticked()).containsExactly("a", "b", "c", "a");
        assertThat(answers(treeOf(robin.get().with("wrap_around", "false")), 3)).isEqualTo("SFS");
        assertThat(treeOf(roundRobin("r", alwaysFailure(), alwaysFailure())).tick())
                .isEqualTo(FAILURE);
    }
}
