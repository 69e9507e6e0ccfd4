package dev.tiller.pntos.runtime.leaves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import dev.tiller.bt.testing.ManualClock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Leaves against keys written by hand, as another pntOS stack would write them. */
class LeavesTest {
    private final Blackboard board = new Blackboard();
    private final ManualClock clock = new ManualClock();
    private long messages;

    private Tree tree(Node leaf) {
        return Tree.of(leaf, board, clock);
    }

    private void write(String path, Object value) {
        board.setAll("stack", Map.of(path, value), false);
    }

    private Status fix(Tree tree, double innovationM, double sigmaM) {
        clock.advance(Duration.ofSeconds(1));
        write("/nav/health/gnss/healthy", true);
        write("/nav/sources/gnss/messages", ++messages);
        write("/nav/sources/gnss/innovation_m", innovationM);
        write("/nav/sources/gnss/innovation_sigmas", innovationM / sigmaM);
        return tree.tick();
    }

    private Tree distrust() {
        return tree(new Distrust().with("source", "gnss").with("agree_s", "2").with("steady_s", "60"));
    }

    @Test
    void aSensorWithLimitedAttemptsIsGivenUpWithAReport() {
        Tree tree = tree(new SuperviseSensor()
                .with("source", "gnss")
                .with("max_age_s", "2")
                .with("deadline_s", "5")
                .with("attempts", "2"));
        for (int second = 0; second < 10; second++) {
            assertThat(tree.tick()).isEqualTo(Status.RUNNING);
            clock.advance(Duration.ofSeconds(1));
        }
        assertThat(tree.tick()).isEqualTo(Status.FAILURE);
        assertThat(tree.root().reason()).endsWith("gave up after 2 attempts of 5 s");
        assertThat(board.peek("/nav/commands/gnss/on")).contains(false);
    }

    @Test
    void aSlowSensorIsUnhealthyWithItsRateAndLimit() {
        Tree tree = tree(new SuperviseSensor()
                .with("source", "gnss")
                .with("max_age_s", "2")
                .with("min_rate_hz", "4"));
        for (int second = 0; second < 7; second++) {
            fix(tree, 1, 1);
        }
        assertThat(board.peek("/nav/health/gnss/reason")).contains("gnss comes at only 1 Hz (limit 4 Hz)");
    }

    @Test
    void aBlatantLiarStaysOutWhileTheSolutionGrowsUncertainAndReturnsByJumpingBack() {
        Tree tree = distrust();
        for (int second = 0; second < 40; second++) {
            assertThat(fix(tree, 500, 1 + 0.3 * second * second)).isEqualTo(Status.RUNNING);
        }
        assertThat(List.of(fix(tree, 150, 480), fix(tree, 150, 480), fix(tree, 150, 480)))
                .containsExactly(Status.RUNNING, Status.RUNNING, Status.SUCCESS);
    }

    @Test
    void wildFixesDoNotPutOffTheEndOfASteadyDisagreement() {
        Tree tree = distrust();
        for (int second = 0; second < 60; second++) {
            assertThat(fix(tree, second % 7 == 3 ? 900 : 250, 2)).isEqualTo(Status.RUNNING);
        }
        assertThat(fix(tree, 250, 2)).isEqualTo(Status.FAILURE);
    }

    @Test
    void haltingFuseClosesEverySourceThatItOpened() {
        Tree tree = tree(new Fuse().with("sources", "gnss;wheels"));
        write("/nav/health/gnss/healthy", false);
        tree.tick();
        assertThat(board.peek("/nav/commands/gnss/fuse")).contains(false);
        fix(tree, 1, 1);
        assertThat(board.peek("/nav/commands/gnss/fuse")).contains(true);
        tree.halt();
        assertThat(board.peek("/nav/commands/gnss/fuse")).contains(false);
        assertThat(board.peek("/nav/commands/wheels/fuse")).contains(false);
    }
}
