package dev.tiller.bt;

import static dev.tiller.bt.Journal.answers;
import static dev.tiller.bt.Journal.treeOf;
import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.IDLE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.nodes.Decorators.retry;
import static dev.tiller.bt.nodes.Nodes.action;
import static dev.tiller.bt.nodes.Nodes.alwaysRunning;
import static dev.tiller.bt.nodes.Nodes.alwaysSuccess;
import static dev.tiller.bt.nodes.Nodes.condition;
import static dev.tiller.bt.nodes.Nodes.parallel;
import static dev.tiller.bt.nodes.Nodes.perform;
import static dev.tiller.bt.nodes.Nodes.reactiveSequence;
import static dev.tiller.bt.nodes.Nodes.scripted;
import static dev.tiller.bt.nodes.Nodes.sequence;
import static dev.tiller.bt.nodes.Nodes.tickCounter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class LifecycleTest {
    private final Journal journal = new Journal();

    @Test
    void aSequenceWithoutMemoryStartsATwoTickLeafOnce() {
        Tree tree = treeOf(reactiveSequence("s", journal.leaf("a", "RS")));
        assertThat(answers(tree, 2)).isEqualTo("RS");
        assertThat(journal.take()).containsExactly("start a", "a", "a", "SUCCESS a");
    }

    @Test
    void workIsHaltedOnceWhenItsCheckStartsRunningAndStartsAgainAfterwards() {
        Tree tree = treeOf(reactiveSequence(
                "s", scripted("check", SUCCESS, RUNNING, RUNNING, SUCCESS), journal.leaf("work", "R")));
        assertThat(answers(tree, 4)).isEqualTo("RRRR");
        assertThat(journal.take()).containsExactly("start work", "work", "HALTED work", "start work", "work");
    }

    @Test
    void aParallelOverALeafAndASequenceGivesTheSameTraceEveryRun() {
        Tree tree = treeOf(parallel(
                "p", journal.leaf("leaf", "RS"), sequence("s", journal.leaf("a", "S"), journal.leaf("b", "RRS"))));
        assertThat(answers(tree, 3)).isEqualTo("RRS");
        List<String> first = journal.take();
        for (int run = 0; run < 2; run++) {
            assertThat(answers(tree, 3)).isEqualTo("RRS");
            assertThat(journal.take()).isEqualTo(first);
        }
    }

    @Test
    void retryMakesExactlyAsManyAttemptsAsItsLimit() {
        for (int limit : new int[] {0, 1, 3}) {
            assertThat(treeOf(retry(limit, journal.leaf("a", "F"))).tick()).isEqualTo(FAILURE);
            assertThat(journal.take()).filteredOn("a"::equals).hasSize(limit);
        }
    }

    @Test
    void aThrowingLeafEndsEveryStartedLeafOnceAndTheErrorCarriesItsPath() {
        Tree tree = treeOf(parallel(
                "mission",
                journal.leaf("a", "R"),
                sequence("dock", journal.leaf("b", "XS").at("m.xml", 7))));
        assertThatThrownBy(tree::tick)
                .isInstanceOf(TickException.class)
                .hasMessage("m.xml:7: mission/dock/b: out of order");
        assertThat(journal.take()).containsExactly("start a", "a", "start b", "b", "HALTED a", "ERROR b");
        assertThat(tree.tick()).isEqualTo(RUNNING);
    }

    @Test
    void aLeafThatReturnsIdleOrNullIsAnError() {
        assertThatThrownBy(treeOf(action("a", () -> IDLE))::tick).hasMessageContaining("a: it returned IDLE");
        assertThatThrownBy(treeOf(action("a", () -> null))::tick).hasMessageContaining("a: it returned null");
    }

    @Test
    void closingHaltsTheRunningLeafBeforeObserversHearOfTheClose() {
        Tree tree = treeOf(sequence("s", journal.leaf("a", "S"), journal.leaf("b", "R")));
        tree.tick();
        journal.take();
        List<String> heard = new ArrayList<>();
        tree.observe(new TreeObserver() {
            @Override
            public void nodeHalted(Node node) {
                heard.add(node.name());
            }

            @Override
            public void closed() {
                heard.add("closed");
            }
        });
        tree.close();
        tree.close();
        assertThat(journal.take()).containsExactly("HALTED b");
        assertThat(heard).containsExactly("b", "s", "closed");
        assertThatThrownBy(tree::tick).hasMessageContaining("is closed");
    }

    @Test
    void aPausedMissionTellsItsRunningLeafBothTimesAndDoesNotRepeatEarlierSteps() {
        Tree tree = treeOf(sequence("s", journal.leaf("1", "S"), journal.leaf("2", "RS"), journal.leaf("3", "S")));
        tree.tick();
        journal.take();
        tree.pause();
        assertThat(answers(tree, 2)).isEqualTo("RR");
        tree.resume();
        assertThat(tree.tick()).isEqualTo(SUCCESS);
        assertThat(journal.take())
                .containsExactly("pause 2", "resume 2", "2", "SUCCESS 2", "start 3", "3", "SUCCESS 3");
    }

    @Test
    void guardsAnswerInOrderAndOnlyWhileStopsARunningNode() {
        AtomicBoolean allowed = new AtomicBoolean(true);
        AtomicBoolean fail = new AtomicBoolean();
        List<PostCondition> ran = new ArrayList<>();
        Node leaf = journal.leaf("a", "R")
                .guard(PreCondition.WHILE, allowed::get)
                .guard(PreCondition.FAILURE_IF, fail::get);
        for (PostCondition moment : PostCondition.values()) {
            leaf.after(moment, () -> ran.add(moment));
        }
        Tree tree = treeOf(leaf);
        tree.tick();
        fail.set(true);
        assertThat(tree.tick()).isEqualTo(RUNNING);
        allowed.set(false);
        assertThat(answers(tree, 2)).isEqualTo("KF");
        assertThat(leaf.reason()).isEqualTo("_failureIf is true");
        assertThat(ran).containsExactly(PostCondition.ON_HALTED, PostCondition.ON_FAILURE, PostCondition.POST);
    }

    @Test
    void reasonsAreBuiltOnlyWhenAskedAndLeadToTheTip() {
        AtomicInteger asked = new AtomicInteger();
        Node check = condition("fix is good", () -> false).because(() -> "asked " + asked.incrementAndGet());
        Tree tree = treeOf(sequence("mission", alwaysSuccess(), sequence("fuse", check, alwaysRunning())));
        assertThat(tree.tip()).isEmpty();
        answers(tree, 3);
        assertThat(tree.root().reason()).isEqualTo("fix is good failed: asked 1");
        assertThat(tree.tip()).contains(check);
    }

    @Test
    void handlersRunAroundEachTickAndANodeMayNotCallItsTreeBack() {
        List<Long> counts = new ArrayList<>();
        AtomicReference<Tree> self = new AtomicReference<>();
        Tree tree = treeOf(
                sequence("s", tickCounter(1), perform("meddle", () -> self.get().halt())));
        self.set(tree);
        tree.beforeTick(t -> counts.add(t.tickCount()));
        tree.afterTick(t -> counts.add(t.tickCount()));
        tree.tick();
        assertThat(counts).containsExactly(0L, 1L);
        assertThatThrownBy(tree::tick).hasMessageContaining("middle of a tick");
    }

    @Test
    void aSetUpThatHangsIsNamedAndWhatWasSetUpIsShutDown() {
        List<String> down = new ArrayList<>();
        CountDownLatch never = new CountDownLatch(1);
        class Device extends Leaf {
            Device(String name) {
                super(name);
            }

            @Override
            protected void setup() {
                try {
                    if (name().equals("stuck")) {
                        never.await();
                    }
                } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                }
            }

            @Override
            protected Status update(Tick tick) {
                return SUCCESS;
            }

            @Override
            protected void shutdown() {
                down.add(name());
            }
        }
        try (Tree tree = treeOf(sequence("s", new Device("ready"), journal.leaf("busy", "R")))) {
            tree.setup(Duration.ofSeconds(60));
            tree.tick();
            tree.insert(tree.root(), 1, new Device("stuck"));
            assertThatThrownBy(() -> tree.setup(Duration.ofMillis(50)))
                    .hasMessageContaining("s/stuck: set-up was still busy");
            assertThat(journal.take()).endsWith("HALTED busy");
        }
        assertThat(down).containsExactly("ready");
    }
}
