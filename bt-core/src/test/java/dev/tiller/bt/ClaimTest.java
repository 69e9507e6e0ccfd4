package dev.tiller.bt;

import static dev.tiller.bt.Journal.answers;
import static dev.tiller.bt.Journal.treeOf;
import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.nodes.Decorators.claim;
import static dev.tiller.bt.nodes.Nodes.parallelAll;
import static dev.tiller.bt.nodes.Nodes.reactiveFallback;
import static dev.tiller.bt.nodes.Nodes.scripted;
import static dev.tiller.bt.nodes.Nodes.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ClaimTest {
    private final Journal journal = new Journal();

    @Test
    void theHolderHasEndedBeforeAHigherPriorityClaimantStarts() {
        Tree tree = treeOf(reactiveFallback(
                "modes",
                sequence(
                        "urgent",
                        scripted("needed", FAILURE, SUCCESS),
                        journal.leaf("A", "RF").claim("filter")),
                journal.leaf("B", "R").claim("filter")));
        tree.tick();
        journal.take();
        answers(tree, 2);
        assertThat(journal.take()).containsExactly("HALTED B", "start A", "A", "A", "FAILURE A", "start B", "B");
    }

    @Test
    void aDisplacedBranchFailsWhileTheClaimIsHeld() {
        Node first = claim("filter", sequence("old", journal.leaf("B", "R")));
        Tree tree = treeOf(parallelAll("p", first, journal.leaf("A", "R").claim("filter")));
        tree.tick();
        assertThat(first.reason()).isEqualTo("lost the claim on filter to A");
        tree.tick();
        assertThat(journal.take()).containsExactly("start B", "B", "HALTED B", "start A", "A", "A");
        assertThat(first.status()).isEqualTo(FAILURE);
        assertThat(first.reason()).isEqualTo("lost the claim on filter to A");
    }

    @Test
    void aLeafSharesTheClaimOfTheBranchThatItIsIn() {
        Tree tree = treeOf(claim(
                "filter",
                sequence(
                        "s",
                        journal.leaf("a", "RS").claim("filter"),
                        journal.leaf("b", "S").claim("filter"))));
        assertThat(answers(tree, 2)).isEqualTo("RS");
        assertThat(journal.take()).noneMatch(entry -> entry.startsWith("HALTED"));
    }
}
