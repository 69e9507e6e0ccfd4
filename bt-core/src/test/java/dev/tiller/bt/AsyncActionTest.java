package dev.tiller.bt;

import static dev.tiller.bt.Journal.answers;
import static dev.tiller.bt.Journal.treeOf;
import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.nodes.Nodes.async;
import static dev.tiller.bt.nodes.Nodes.parallel;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.testing.ManualClock;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class AsyncActionTest {
    private final ManualClock clock = new ManualClock();
    private final Blackboard board = new Blackboard();
    private final List<CompletableFuture<Double>> requests = new ArrayList<>();
    private final CompletableFuture<Runnable> acknowledged = new CompletableFuture<>();

    private final class Plan extends AsyncAction<Double> {
        private final RealOutput length =
                realOutput("length", "The route's length.").byDefault("{length}");

        Plan() {
            super(Double.class, Duration.ofSeconds(5));
        }

        @Override
        protected CompletableFuture<Double> start(Cancellation cancellation) {
            var unused = acknowledged.thenAccept(cancellation::onCancel);
            requests.add(new CompletableFuture<>());
            return requests.get(requests.size() - 1);
        }

        @Override
        protected Status finish(Double result) {
            length.set(result);
            return SUCCESS;
        }

        @Override
        protected String awaited() {
            return "the planner";
        }
    }

    @Test
    void aResultFromAnotherThreadEndsTheActionAndCancelsNothing() {
        AtomicInteger cancels = new AtomicInteger();
        acknowledged.complete(cancels::incrementAndGet);
        Tree tree = Tree.of(new Plan(), board, clock);
        assertThat(answers(tree, 2)).isEqualTo("RR");
        var unused = requests.get(0).completeAsync(() -> 12.5);
        assertThat(tree.awaitWorkers(Duration.ofSeconds(60))).isTrue();
        assertThat(answers(tree, 2)).isEqualTo("SR");
        assertThat(board.peek("/length")).contains(12.5);
        assertThat(cancels).hasValue(0);
    }

    @Test
    void anActionThatNeverHearsBackFailsAtItsDeadlineNamingWhatItWaitedFor() {
        Tree tree = Tree.of(new Plan(), board, clock);
        tree.tick();
        assertThat(tree.awaitWorkers(Duration.ZERO)).isFalse();
        assertThat(tree.awaitWorkers(Duration.ofDays(1))).isTrue();
        clock.advance(Duration.ofSeconds(5).minusNanos(1));
        assertThat(tree.tick()).isEqualTo(RUNNING);
        clock.advance(Duration.ofNanos(1));
        assertThat(tree.tick()).isEqualTo(FAILURE);
        assertThat(tree.root().reason()).isEqualTo("no answer from the planner within 5.0 s");
    }

    @Test
    void aHaltBeforeTheAcknowledgementCancelsExactlyOnceWhenItComes() {
        AtomicInteger cancels = new AtomicInteger();
        Tree tree = Tree.of(new Plan(), board, clock);
        tree.tick();
        tree.halt();
        acknowledged.complete(cancels::incrementAndGet);
        tree.close();
        assertThat(cancels).hasValue(1);
    }

    @Test
    void theAnswerToAHaltedRunDoesNotEndTheNextOne() {
        Tree tree = Tree.of(new Plan(), board, clock);
        tree.tick();
        tree.halt();
        tree.tick();
        requests.get(0).complete(1.0);
        assertThat(tree.tick()).isEqualTo(RUNNING);
        requests.get(1).completeExceptionally(new IOException("no route"));
        assertThat(tree.tick()).isEqualTo(FAILURE);
        assertThat(tree.root().reason()).isEqualTo("no route");
    }

    @Test
    void aResultThatNoKeyCanHoldFailsTheActionAndNotTheTree() {
        Tree tree = treeOf(new AsyncAction<Object>(Object.class, Duration.ofSeconds(1)) {
            @Override
            protected CompletableFuture<Object> start(Cancellation cancellation) {
                return CompletableFuture.completedFuture(new byte[][][] {});
            }
        });
        assertThat(answers(tree, 4)).isEqualTo("RFRF");
    }

    @Test
    void withWorkersOffNothingStartsAndRecordedKeysGiveTheAnswer() {
        Tree tree = Tree.builder(new Plan(), board).workers(false).build();
        tree.tick();
        board.restore("/async/Plan/result", 3.0, "workers", 0);
        board.restore("/async/Plan/error", "", "workers", 0);
        board.restore("/async/Plan/answers", 1L, "workers", 0);
        assertThat(tree.tick()).isEqualTo(SUCCESS);
        assertThat(board.peek("/length")).contains(3.0);
        assertThat(requests).isEmpty();
    }

    @Test
    void actionsOfOneNameKeepApartAndAHaltCancelsALambdasFuture() {
        CompletableFuture<String> slow = new CompletableFuture<>();
        Node quick = async("fetch", Duration.ofSeconds(1), () -> CompletableFuture.completedFuture("done"));
        Tree tree = treeOf(parallel("p", quick, async("fetch", Duration.ofSeconds(1), () -> slow)));
        assertThat(answers(tree, 2)).isEqualTo("RR");
        assertThat(quick.status()).isEqualTo(SUCCESS);
        tree.halt();
        assertThat(slow).isCancelled();
    }
}
