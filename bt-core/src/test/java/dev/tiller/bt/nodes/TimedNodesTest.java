package dev.tiller.bt.nodes;

import static dev.tiller.bt.Journal.answers;
import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.nodes.Decorators.deadline;
import static dev.tiller.bt.nodes.Decorators.delay;
import static dev.tiller.bt.nodes.Decorators.heldFor;
import static dev.tiller.bt.nodes.Decorators.pauseWhile;
import static dev.tiller.bt.nodes.Decorators.timeout;
import static dev.tiller.bt.nodes.KeyNodes.isFresh;
import static dev.tiller.bt.nodes.Nodes.alwaysRunning;
import static dev.tiller.bt.nodes.Nodes.alwaysSuccess;
import static dev.tiller.bt.nodes.Nodes.scripted;
import static dev.tiller.bt.nodes.Nodes.sequence;
import static dev.tiller.bt.nodes.Nodes.sleep;
import static dev.tiller.bt.nodes.Nodes.tickCounter;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.bt.Journal;
import dev.tiller.bt.Node;
import dev.tiller.bt.Tree;
import dev.tiller.bt.testing.ManualClock;
import dev.tiller.bt.testing.MissionTester;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class TimedNodesTest {
    private static final Duration SECOND = Duration.ofSeconds(1);
    private static final Key<Boolean> FLAG = Key.of("/flag", Boolean.class);

    private final ManualClock clock = new ManualClock();

    private String onceASecond(Node root, int ticks) {
        Tree tree = Tree.of(root, new Blackboard(), clock);
        tree.afterTick(ticked -> clock.advance(SECOND));
        return answers(tree, ticks);
    }

    @Test
    void anHourLongTimeoutFiresOnTheExactTick() {
        MissionTester.of(timeout(Duration.ofHours(1), alwaysRunning().named("work")))
                .tick()
                .tickAfter(Duration.ofHours(1).minusNanos(1))
                .assertStatus(RUNNING)
                .tickAfter(Duration.ofNanos(1))
                .assertStatus(FAILURE)
                .assertTicked()
                .assertHalted("work");
    }

    @Test
    void aDeadlineGivesItsChildTheLastTickAndATimeoutDoesNot() {
        assertThat(onceASecond(deadline(SECOND, tickCounter(1)), 2)).isEqualTo("RS");
        assertThat(onceASecond(deadline(SECOND, tickCounter(2)), 2)).isEqualTo("RF");
        assertThat(onceASecond(timeout(SECOND, tickCounter(1)), 2)).isEqualTo("RF");
        assertThat(onceASecond(timeout(Duration.ZERO, tickCounter(2)), 3)).isEqualTo("RRS");
    }

    @Test
    void sleepAndDelayWaitAfreshInEachRun() {
        assertThat(onceASecond(sleep(Duration.ofSeconds(2)), 6)).isEqualTo("RRSRRS");
        assertThat(onceASecond(StandardType.Sleep.over().with("msec", "1001"), 3))
                .isEqualTo("RRS");
        assertThat(onceASecond(sleep(Duration.ZERO), 1)).isEqualTo("S");
        assertThat(onceASecond(delay(SECOND, scripted("a", RUNNING, FAILURE)), 6))
                .isEqualTo("RRFRRF");
    }

    @Test
    void aHoldStartsOverAfterAFailureOrATickThatDidNotReachIt() {
        Duration two = Duration.ofSeconds(2);
        assertThat(onceASecond(heldFor(two, new Journal().leaf("good", "SSFSSSS")), 7))
                .isEqualTo("FFFFFSS");
        Node gate = new Journal().leaf("gate", "SSSFSSS");
        assertThat(onceASecond(sequence("s", gate, heldFor(two, alwaysSuccess())), 7))
                .isEqualTo("FFSFFFS");
    }

    @Test
    void freshnessEndsAtTheAgeLimitAndAnEqualRewriteRenewsIt() {
        MissionTester.of(isFresh(FLAG, SECOND))
                .tick()
                .assertStatus(FAILURE)
                .set(FLAG, true)
                .tickAfter(SECOND.minusNanos(1))
                .assertStatus(SUCCESS)
                .tickAfter(Duration.ofNanos(1))
                .assertStatus(FAILURE)
                .set(FLAG, true)
                .tick()
                .assertStatus(SUCCESS);
    }

    @Test
    void timersStandStillThroughOverlappingPauses() {
        MissionTester mission = MissionTester.of(pauseWhile(FLAG, sleep(Duration.ofSeconds(2))));
        mission.tick().set(FLAG, true).tickAfter(SECOND).tickAfter(Duration.ofMinutes(1));
        mission.tree().pause();
        mission.tickAfter(Duration.ofMinutes(1)).tree().resume();
        mission.set(FLAG, false)
                .tickAfter(SECOND)
                .tickAfter(SECOND.minusNanos(1))
                .assertStatus(RUNNING)
                .tickAfter(Duration.ofNanos(1))
                .assertStatus(SUCCESS);
    }
}
