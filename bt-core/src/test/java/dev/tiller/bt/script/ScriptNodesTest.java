package dev.tiller.bt.script;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.mission.Xml.value;
import static dev.tiller.bt.nodes.Nodes.sequence;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.RealArray;
import dev.tiller.bt.Node;
import dev.tiller.bt.PostCondition;
import dev.tiller.bt.PreCondition;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.Xml;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScriptNodesTest {
    private final ScriptNodes nodes = new ScriptNodes();
    private final Blackboard board = new Blackboard();

    @Test
    void twoCopiesOfASubTreeWriteTwoKeys() {
        Tree tree = tree(sequence(
                "both",
                nodes.subTree("Arm", nodes.script("pose := 1")),
                new ScriptNodes().subTree("Arm", nodes.script("pose := 2"))));
        tree.insert(tree.root(), 0, nodes.subTree("Arm", nodes.script("pose := 3")));
        tree.tick();
        assertThat(Stream.of("Arm", "Arm_2", "Arm_3").map(name -> value(tree, "/subtrees/" + name + "/pose")))
                .containsExactly(1L, 2L, 3L);
    }

    @Test
    void remappedAndRootKeysCanBeSetAndUnset() {
        set("/old", 1);
        Node inside = sequence("inside", nodes.setBlackboard("out", "text"), nodes.unsetBlackboard("gone"));
        Tree tree = tree(nodes.subTree("Part", inside).with("out", "{@fresh}").with("gone", "{old}"));
        tree.tick();
        assertThat(List.of(value(tree, "/fresh"), value(tree, "/old"))).containsExactly("text", "unset");
    }

    @Test
    void aWriteAfterARemovalCountsAsAnUpdate() {
        Tree tree = tree(sequence("s", nodes.unsetBlackboard("k"), nodes.script("k := 1"), nodes.wasEntryUpdated("k")));
        assertThat(ticks(tree, 2)).containsExactly(SUCCESS, SUCCESS);
    }

    @Test
    void theUpdateGatesWaitOrSkipUntilAKeyIsWritten() {
        Tree waiting = tree(nodes.waitValueUpdate("k", nodes.script("1")));
        Tree skipping = tree(nodes.skipUnlessUpdated("k", nodes.script("1")));
        set("/k", 1);
        assertThat(ticks(waiting, 2)).containsExactly(SUCCESS, RUNNING);
        assertThat(ticks(skipping, 2)).containsExactly(SUCCESS, SKIPPED);
    }

    @Test
    void aPreconditionAsksAgainAfterAHalt() {
        set("/ok", true);
        Tree tree = tree(nodes.precondition(
                "ok", FAILURE, Xml.PALETTE.find("AlwaysRunning").orElseThrow().create(List.of())));
        tree.tick();
        set("/ok", false);
        assertThat(tree.tick()).isEqualTo(RUNNING);
        tree.halt();
        assertThat(tree.tick()).isEqualTo(FAILURE);
        assertThat(tree.root().reason()).isEqualTo("ok is false");
    }

    @Test
    void aGuardThatAnswersGivesItsValues() {
        set("/speed", 12.5);
        Tree tree = tree(nodes.guard(PreCondition.WHILE, "speed < 10", nodes.script("1")));
        assertThat(tree.tick()).isEqualTo(SKIPPED);
        assertThat(tree.root().reason()).isEqualTo("_while: speed (12.5) < 10 is false");
    }

    @Test
    void aSwitchMatchesABooleanByNameAndTakesItsDefaultWithoutAValue() {
        Tree tree = tree(nodes.switchOn(
                "flag",
                List.of("false", "true"),
                nodes.script("r := 1"),
                nodes.script("r := 2"),
                nodes.script("r := 3")));
        tree.tick();
        assertThat(value(tree, "/r")).isEqualTo(3L);
        set("/flag", true);
        tree.tick();
        assertThat(value(tree, "/r")).isEqualTo(2L);
        assertThat(tree.root().reason()).isEqualTo("flag is true");
    }

    @Test
    void loopsTakeLiteralsArraysAndLists() {
        set("/depths", RealArray.of(1.5, 2));
        set("/names", List.of("a;b", "c"));
        Tree tree = tree(sequence(
                "all",
                nodes.script("log := ''"),
                nodes.loopDouble("{depths}", "d", nodes.script("log += '' .. d .. ' '")),
                nodes.loopString("{names}", "s", nodes.script("log += s + ' '")),
                nodes.loopBool("true;0;", "b", nodes.script("log += '' .. b")),
                nodes.after(PostCondition.POST, "log += '.'", nodes.loopInt("", "i", nodes.script("log += 'never'")))));
        assertThat(ticks(tree, 7)).last().isEqualTo(SUCCESS);
        assertThat(value(tree, "/log")).isEqualTo("1.500000 2.000000 a;b c 10.");
    }

    @Test
    void aLoopGoesOnFromARestoredState() {
        Tree tree = tree(nodes.loopInt("1;2;3", "i", nodes.script("i")));
        tree.tick();
        int[] afterFirst = tree.saveState();
        ticks(tree, 3);
        tree.restoreState(afterFirst);
        tree.tick();
        assertThat(value(tree, "/i")).isEqualTo(2L);
    }

    private Tree tree(Node root) {
        return Tree.of(root, board, () -> 0);
    }

    private void set(String path, Object value) {
        board.setAll("test", Map.of(path, value), false);
    }

    private static List<Status> ticks(Tree tree, int count) {
        return Stream.generate(tree::tick).limit(count).toList();
    }
}
