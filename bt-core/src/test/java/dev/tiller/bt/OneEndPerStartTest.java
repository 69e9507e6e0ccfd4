package dev.tiller.bt;

import static dev.tiller.bt.Status.RUNNING;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.bt.testing.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class OneEndPerStartTest {
    private final Set<Outcome> outcomesSeen = new HashSet<>();
    private final List<String> violations = new ArrayList<>();

    @Test
    void everyStartGetsOneEndThroughRandomHaltsPausesEditsAndExceptions() {
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            List<Moody> leaves = new ArrayList<>();
            Supplier<Node> leaf = () -> {
                leaves.add(new Moody(random));
                return leaves.get(leaves.size() - 1);
            };
            ManualClock clock = new ManualClock();
            Tree tree = Tree.of(RandomTrees.grow(random, 4, leaf), new Blackboard(), clock);
            Client operator = tree.blackboard().client("operator");
            for (int step = 0; step < 30; step++) {
                clock.advance(Duration.ofSeconds(1));
                operator.booleanWriter("/paused").set(random.nextInt(4) == 0);
                boolean threw = threw(() -> disturb(tree, random, leaf));
                for (Moody each : leaves) {
                    assertThat(each.open == each.isRunning())
                            .as("seed %d: open only while running", seed)
                            .isTrue();
                    assertThat(each.open && (threw || tree.status() != RUNNING))
                            .as("seed %d: left open", seed)
                            .isFalse();
                }
            }
            threw(tree::close);
            assertThat(leaves).as("seed %d", seed).noneMatch(each -> each.open);
            assertThat(violations).as("seed %d", seed).isEmpty();
        }
        assertThat(outcomesSeen).containsExactlyInAnyOrder(Outcome.values());
    }

    private static void disturb(Tree tree, Random random, Supplier<Node> leaf) {
        switch (random.nextInt(20)) {
            case 0, 1 -> tree.halt();
            case 2 -> tree.pause();
            case 3, 4, 5 -> tree.resume();
            case 6 ->
                tree.replace(tree.nodes().get(random.nextInt(tree.nodes().size())), RandomTrees.grow(random, 1, leaf));
            case 7 -> tree.observe(new TreeObserver() {});
            default -> tree.tick();
        }
    }

    private static boolean threw(Runnable step) {
        try {
            step.run();
            return false;
        } catch (TickException e) {
            assertThat(e).hasRootCauseMessage("planted");
            return true;
        }
    }

    private final class Moody extends Leaf {
        private final Random random;
        private boolean open;

        Moody(Random random) {
            this.random = random;
        }

        @Override
        protected void initialise(Tick tick) {
            expectOpen(false, "started twice");
            open = true;
            perhapsThrow();
        }

        @Override
        protected Status update(Tick tick) {
            expectOpen(true, "updated without a start");
            perhapsThrow();
            return Journal.status("SSFFRRRK".charAt(random.nextInt(8)));
        }

        @Override
        protected void pause() {
            expectOpen(true, "paused without a start");
            perhapsThrow();
        }

        @Override
        protected void terminate(Outcome outcome) {
            expectOpen(true, "ended twice");
            open = false;
            outcomesSeen.add(outcome);
            perhapsThrow();
        }

        private void expectOpen(boolean expected, String otherwise) {
            if (open != expected) {
                violations.add(path() + " " + otherwise);
            }
        }

        private void perhapsThrow() {
            if (random.nextInt(60) == 0) {
                throw new IllegalStateException("planted");
            }
        }
    }
}
