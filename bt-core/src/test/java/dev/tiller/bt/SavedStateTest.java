package dev.tiller.bt;

import static dev.tiller.bt.Journal.answers;
import static dev.tiller.bt.Journal.treeOf;
import static dev.tiller.bt.nodes.Decorators.repeat;
import static dev.tiller.bt.nodes.Nodes.parallel;
import static dev.tiller.bt.nodes.Nodes.sequence;
import static dev.tiller.bt.nodes.Nodes.tickCounter;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.nodes.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SavedStateTest {
    private final Random dice = new Random();

    @Test
    void aRestoredTreeGoesOnAsTheSavedOneDid() {
        for (int seed = 0; seed < 1000; seed++) {
            List<String> trace = new ArrayList<>();
            Tree tree = Tree.builder(RandomTrees.grow(new Random(seed), 4, Nodes::alwaysSuccess), new Blackboard())
                    .timerOracle(timer -> dice.nextBoolean())
                    .standIn(node -> true, node -> tick -> {
                        trace.add(node.id() + (node.isRunning() ? " resumed" : " started"));
                        return Journal.status("SSFRRK".charAt(dice.nextInt(6)));
                    })
                    .build();
            dice.setSeed(seed);
            answers(tree, 1 + seed % 5);
            int[] saved = tree.saveState();
            List<String> first = continuation(tree, trace, seed);
            tree.restoreState(saved);
            assertThat(tree.saveState()).as("seed %d", seed).isEqualTo(saved);
            assertThat(continuation(tree, trace, seed)).as("seed %d", seed).isEqualTo(first);
        }
    }

    private List<String> continuation(Tree tree, List<String> trace, int seed) {
        dice.setSeed(-seed);
        trace.clear();
        trace.add(answers(tree, 6));
        return List.copyOf(trace);
    }

    @Test
    void aFinishedTreeHasTheStateOfANewOne() {
        Tree tree = treeOf(parallel("p", sequence("s", tickCounter(1), tickCounter(1)), repeat(2, tickCounter(1))));
        int[] fresh = tree.saveState();
        assertThat(answers(tree, 3)).isEqualTo("RRS");
        assertThat(tree.saveState()).isEqualTo(fresh);
    }
}
