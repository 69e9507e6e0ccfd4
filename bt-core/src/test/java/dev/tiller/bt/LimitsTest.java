package dev.tiller.bt;

import static dev.tiller.bt.Journal.treeOf;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.nodes.Decorators.repeat;
import static dev.tiller.bt.nodes.Nodes.alwaysFailure;
import static dev.tiller.bt.nodes.Nodes.alwaysRunning;
import static dev.tiller.bt.nodes.Nodes.alwaysSuccess;
import static dev.tiller.bt.nodes.Nodes.perform;
import static dev.tiller.bt.nodes.Nodes.recovery;
import static dev.tiller.bt.nodes.Nodes.sequence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.bt.nodes.Nodes;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static Node nest(int levels) {
        Node node = alwaysRunning();
        for (int i = 1; i < levels; i++) {
            node = sequence("s", node);
        }
        return node;
    }

    @Test
    void theDeepestAllowedTreeTicksExplainsAndHalts() {
        try (Tree tree = treeOf(nest(Tree.MAX_DEPTH))) {
            tree.observe(new TreeObserver() {});
            assertThat(tree.tick()).isEqualTo(RUNNING);
            assertThat(tree.root().reason()).isEqualTo("AlwaysRunning is running");
        }
    }

    @Test
    void aFarDeeperTreeIsRefusedWithoutAStackOverflow() {
        assertThatThrownBy(() -> treeOf(nest(50_000)))
                .isInstanceOf(BuildException.class)
                .hasMessageContaining("500 levels");
    }

    @Test
    void aTreeOfTooManyNodesIsRefused() {
        Node[] leaves =
                Stream.generate(Nodes::alwaysSuccess).limit(Tree.MAX_NODES).toArray(Node[]::new);
        assertThatThrownBy(() -> treeOf(sequence("s", leaves))).hasMessageContaining("more than 250000 nodes");
    }

    @Test
    void aNodeUsedTwiceIsRefused() {
        Node shared = alwaysSuccess();
        assertThatThrownBy(() -> treeOf(sequence("s", shared, shared))).hasMessageContaining("used twice");
    }

    @Test
    void anEndlessLoopOverManyLeavesIsStoppedByTheirNumberNotOnlyByItsRounds() {
        AtomicLong steps = new AtomicLong();
        Node[] leaves = Stream.generate(() -> perform("step", steps::incrementAndGet))
                .limit(50_000)
                .toArray(Node[]::new);
        assertThatThrownBy(treeOf(repeat(-1, sequence("s", leaves)))::tick).hasMessageContaining("never waits");
        assertThat(steps.get()).isLessThanOrEqualTo(2L * Tree.MAX_WORK);
    }

    @Test
    void aLongLoopThatEndsIsLeftAlone() {
        assertThat(Journal.answers(treeOf(repeat(100_000, alwaysSuccess())), 2)).isEqualTo("SS");
    }

    @Test
    void aLoopThatNeverWaitsEndsInAnErrorThatNamesIt() {
        assertThatThrownBy(treeOf(sequence("s", repeat(-1, alwaysSuccess()).named("spin")))::tick)
                .isInstanceOf(TickException.class)
                .hasMessageStartingWith("s/spin: ")
                .hasMessageContaining("never waits");
        assertThatThrownBy(treeOf(recovery("mend", Integer.MAX_VALUE, alwaysFailure(), alwaysSuccess()))::tick)
                .hasMessageStartingWith("mend")
                .hasMessageContaining("never waits");
    }
}
