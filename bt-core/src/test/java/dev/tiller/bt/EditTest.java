package dev.tiller.bt;

import static dev.tiller.bt.Journal.treeOf;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.nodes.Decorators.inverter;
import static dev.tiller.bt.nodes.Decorators.namespace;
import static dev.tiller.bt.nodes.KeyNodes.set;
import static dev.tiller.bt.nodes.Nodes.alwaysRunning;
import static dev.tiller.bt.nodes.Nodes.alwaysSuccess;
import static dev.tiller.bt.nodes.Nodes.parallel;
import static dev.tiller.bt.nodes.Nodes.sequence;
import static dev.tiller.bt.nodes.Nodes.tickCounter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Key;
import org.junit.jupiter.api.Test;

class EditTest {
    private static final Key<Double> SPEED = Key.of("/speed", Double.class);
    private final Journal journal = new Journal();

    @Test
    void aSequenceStaysWithItsRunningChildWhenOthersComeAndGo() {
        Node done = journal.leaf("done", "S");
        Tree tree = treeOf(sequence("s", done, journal.leaf("busy", "RRS")));
        tree.tick();
        journal.take();
        tree.insert(tree.root(), 0, journal.leaf("early", "S"));
        tree.insert(tree.root(), 3, journal.leaf("late", "S"));
        tree.tick();
        tree.prune(done);
        assertThat(tree.tick()).isEqualTo(SUCCESS);
        assertThat(journal.take())
                .containsExactly("busy", "busy", "SUCCESS busy", "start late", "late", "SUCCESS late");
        assertThat(tree.nodes()).extracting(Node::id).containsExactly(0, 1, 2, 3);
    }

    @Test
    void aPrunedBranchIsHaltedAndItsClientsUnregisteredButItsValuesStay() {
        Node branch = sequence("branch", set(SPEED, 2.0), journal.leaf("busy", "R"));
        Tree tree = treeOf(sequence("s", branch, alwaysSuccess()));
        tree.tick();
        tree.prune(branch);
        assertThat(journal.take()).endsWith("HALTED busy");
        assertThat(tree.blackboard().key("/speed").orElseThrow().writers()).isEmpty();
        assertThat(tree.blackboard().peek("/speed")).contains(2.0);
        assertThat(tree.tick()).isEqualTo(SUCCESS);
    }

    @Test
    void aFaultyReplacementChangesNothing() {
        Node busy = journal.leaf("busy", "R");
        Tree tree = treeOf(inverter(busy));
        tree.tick();
        assertThatThrownBy(() -> tree.replace(busy, sequence("new", set(SPEED, 1.0), tickCounter(-1))))
                .isInstanceOf(BuildException.class);
        assertThatThrownBy(() -> tree.prune(busy)).hasMessageContaining("needs exactly 1 child");
        assertThat(busy.isRunning()).isTrue();
        assertThat(tree.blackboard().clients()).isEmpty();
    }

    @Test
    void aPruneThatWouldLeaveAParallelShortOfItsThresholdIsRefused() {
        Node busy = alwaysRunning();
        Tree tree = treeOf(parallel("p", 2, 1, alwaysSuccess(), busy));
        assertThatThrownBy(() -> tree.prune(busy)).hasMessageContaining("success_count is 2");
        assertThat(tree.tick()).isEqualTo(RUNNING);
    }

    @Test
    void anInsertedBranchLooksKeysUpInTheNamespaceThatItJoins() {
        Node inner = sequence("inner", alwaysSuccess());
        Tree tree = treeOf(namespace("left", inner));
        tree.insert(inner, 1, set(Key.of("pose", String.class), "here"));
        tree.tick();
        assertThat(tree.blackboard().peek("/left/pose")).contains("here");
    }
}
