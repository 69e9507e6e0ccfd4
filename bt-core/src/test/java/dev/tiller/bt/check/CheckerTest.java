package dev.tiller.bt.check;

import static dev.tiller.bt.mission.Xml.tree;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Key;
import dev.tiller.bt.Node;
import dev.tiller.bt.PreCondition;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.Finding;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.mission.MissionException;
import dev.tiller.bt.mission.Xml;
import dev.tiller.bt.nodes.Nodes;
import dev.tiller.bt.script.ScriptNodes;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CheckerTest {
    private static final String WORK = "<Scripted results='RUNNING,SUCCESS'/>";
    private static final String WRITE = "<Script code='x := 1'/>";
    private static final String READ = "<ScriptCondition code='x > 0'/>";

    @Test
    void aReadThatNothingCanHaveWrittenFirstIsAnError() {
        assertThat(rules(READ)).containsExactly("unwritten-key!");
        assertThat(rules(sequence(READ, WRITE))).containsExactly("unwritten-key!");
        assertThat(rules("<Script code='x += 1'/>")).containsExactly("unwritten-key!");
        assertThat(rules(sequence("<Script code='x = 1'/>", READ))).containsExactly("unwritten-key!");
        assertThat(rules("<Repeat num_cycles='{n}'><Script code='n := 2'/></Repeat>"))
                .containsExactly("unwritten-key!");
        assertThat(rules(sequence(WRITE, READ))).isEmpty();
    }

    @Test
    void aReadThatOnlySomePathsHaveWrittenIsAWarning() {
        assertThat(rules(sequence("<Fallback>" + WORK + WRITE + "</Fallback>", READ)))
                .containsExactly("maybe-unwritten");
        assertThat(rules(sequence("<Fallback>" + WORK + READ + "</Fallback>", WRITE)))
                .containsExactly("maybe-unwritten");
        assertThat(rules(sequence(WRITE, "<UnsetBlackboard key='x'/>", READ))).containsExactly("maybe-unwritten");
        assertThat(rules(sequence("<IfThenElse>" + WORK + WRITE + WRITE + "</IfThenElse>", READ)))
                .isEmpty();
        assertThat(rules(sequence("<RunOnce>" + WRITE + "</RunOnce>", READ))).isEmpty();
        assertThat(rules(sequence("<Parallel>" + sequence(WORK, WRITE) + WORK + "</Parallel>", READ)))
                .isEmpty();
    }

    @Test
    void aNodeThatCopesWithoutAValueGetsNoError() {
        assertThat(rules("<WasEntryUpdated entry='x'/>")).containsExactly("unwritten-key");
        assertThat(rules("<Fallback><IsFresh key='{x}' max_age_s='1'/>" + WRITE + "</Fallback>"))
                .isEmpty();
    }

    @Test
    void findingAValueProvesThatThereIsOne() {
        for (String guarded : List.of(
                sequence("<IsFresh key='{x}' max_age_s='1'/>", READ),
                sequence("<WasEntryUpdated entry='x'/>", READ),
                "<SkipUnlessUpdated entry='x'>" + READ + "</SkipUnlessUpdated>",
                "<Switch2 variable='{x}' case_1='1' case_2='2'>" + READ + READ + WORK + "</Switch2>")) {
            assertThat(rules("<Fallback>" + guarded + WRITE + "</Fallback>"))
                    .as(guarded)
                    .isEmpty();
        }
    }

    @Test
    void inputsModelsValuesAndDeclarationsCountAsWritten() {
        Mission mission = Xml.LOADER.load(
                "m.xml",
                Xml.mission(
                        "<Script code='result := given + modelled + configured + {/nav/speed}; {/nav/order} := 1'/>",
                        "<TreeNodesModel><SubTree ID='Main'><input_port name='modelled'/><output_port name='result'/></SubTree></TreeNodesModel>"));
        Blackboard board = new Blackboard();
        board.setAll("config", Map.of("/configured", 1), false);
        board.declare("nav", Key.of("/nav/speed", Double.class), Access.WRITE, "m/s", "Speed.");
        board.declare("nav", Key.of("/nav/order", Long.class), Access.READ, "", "Order.");
        Tree tree = mission.build(board, () -> 0);

        assertThat(new Checker(List.of("given")).requireSound(mission, tree)).isEmpty();
        assertThatThrownBy(() -> new Checker().requireSound(mission, tree))
                .isInstanceOf(MissionException.class)
                .hasMessageStartingWith("m.xml:1: error: Script: given is read, but nothing writes it.");
    }

    @Test
    void aSubTreeThatReadsItsParentsKeyIsToldToRemapIt() {
        assertThat(check(sequence(WRITE, "<SubTree ID='A'/>"), tree("A", READ)).toString())
                .contains("add x=\"{x}\"");
    }

    @Test
    void keysThatAreNeverReadOrNearlyAlikeAreWarnedOf() {
        assertThat(rules(WRITE)).containsExactly("unread-key");
        assertThat(rules("<SubTree ID='A' gain='2'/>", tree("A", WORK))).containsExactly("unread-key");
        assertThat(rules("<Script code='speed := 1; sped := 2; speed + speed + sped'/>"))
                .containsExactly("similar-keys");
        assertThat(
                        rules(
                                "<Script code='pos_x := 1; pos_y := 1; item1 := 1; item2 := 1; pos_x + pos_y + item1 + item2'/>"))
                .isEmpty();
        assertThat(check("<Script code='speed := 1; sped > 0'/>").toString()).contains("Did you mean speed?");
    }

    @Test
    void literalsOfTheWrongTypeAreFound() {
        assertThat(rules(sequence("<Script code='n := 2.5'/>", "<Sleep msec='{n}'/>")))
                .containsExactly("bad-literal!");
        assertThat(rules("<Script code=\"x := 1; x * 'fast'\"/>")).containsExactly("bad-literal!");
        assertThat(rules("<Script code='1.5 & 1'/>")).containsExactly("bad-literal!");
        assertThat(rules("<Script code=\"x := 1; x ? 1 : 2 * 'a'\"/>")).isEmpty();
        assertThat(rules("<Script code='x := 0; x = 0.5; x'/>")).containsExactly("mixed-kinds");
        assertThat(rules("<Script code='x := 0.5; x = 1; x'/>")).isEmpty();
        assertThat(rules("<Script code='x := 9223372036854775807; x'/>")).isEmpty();
    }

    @Test
    void anAssignmentWhereAComparisonWasMeantIsWarnedOf() {
        assertThat(rules(sequence(WRITE, "<ScriptCondition code='x = 2'/>", READ)))
                .containsExactly("assignment-in-condition");
        assertThat(rules(sequence(WRITE, "<AlwaysSuccess _skipIf='x = 2'/>", READ)))
                .containsExactly("assignment-in-condition");
        assertThat(rules(sequence(WRITE, "<ScriptCondition code='x += 1; x == 2'/>")))
                .isEmpty();
    }

    @Test
    void aDecimalCommaThatWouldBeTakenAsTextIsWarnedOf() {
        assertThat(rules("<SubTree ID='A' x='2,5'/>", tree("A", READ))).containsExactly("decimal-comma");
        assertThat(rules(sequence(
                        WRITE, "<Switch2 variable='{x}' case_1='1' case_2='1,5'>" + WORK.repeat(3) + "</Switch2>")))
                .containsExactly("decimal-comma");
    }

    @Test
    void aPortThatTheSubTreesModelLacksIsWarnedOf() {
        String model =
                "<TreeNodesModel><SubTree ID='A'><input_port name='speed' default='1'/></SubTree></TreeNodesModel>";
        assertThat(check("<SubTree ID='A' sped='{@s}'/>", tree("A", "<Script code='speed'/>"), model))
                .singleElement()
                .asString()
                .contains("warning", "Did you mean 'speed'?");
    }

    @Test
    void branchesOfAParallelMayNotShareAKeyOrAResource() {
        String claim = "<Claim resource='filter'>" + WORK + "</Claim>";
        assertThat(rules(sequence("<Parallel>" + WRITE + WRITE + "</Parallel>", READ)))
                .containsExactly("parallel-write");
        assertThat(rules("<Parallel>" + claim + claim + "</Parallel>")).containsExactly("parallel-claim");
        assertThat(rules("<Parallel>" + sequence(claim, claim, WRITE, WRITE, READ) + WORK + "</Parallel>"))
                .isEmpty();
    }

    @Test
    void nodesThatCanNeverRunAreWarnedOf() {
        for (String top : List.of(
                "<Fallback><ForceSuccess>" + WORK + "</ForceSuccess>" + WORK + "</Fallback>",
                sequence("<KeepRunningUntilFailure>" + WORK + "</KeepRunningUntilFailure>", WORK),
                sequence("<Inverter><AlwaysSuccess/></Inverter>", WORK),
                "<Repeat num_cycles='-5'>" + WORK + "</Repeat>",
                "<Repeat num_cycles='0'>" + WORK + "</Repeat>",
                "<IfThenElse><ScriptCondition code='1 > 2'/>" + WORK + WORK + "</IfThenElse>",
                "<Switch2 variable='a' case_1='a' case_2='a'>" + WORK.repeat(3) + "</Switch2>",
                "<AlwaysSuccess _skipIf='true'/>")) {
            assertThat(rules(top)).as(top).containsExactly("never-runs");
        }
        assertThat(rules(sequence(WRITE, "<Fallback><AlwaysSuccess _skipIf='x'/>" + WORK + "</Fallback>")))
                .isEmpty();
    }

    @Test
    void anEndlessLoopMustWaitOnEveryPath() {
        String forEver = "<Repeat num_cycles='-1'>%s</Repeat>";
        String test = "<ScriptCondition code='x := 1; x'/>";
        assertThat(rules(forEver.formatted("<AlwaysSuccess/>"))).containsExactly("busy-loop");
        assertThat(rules(forEver.formatted("<Fallback>" + test + "<Sleep msec='5'/></Fallback>")))
                .containsExactly("busy-loop");
        assertThat(rules("<RetryUntilSuccessful num_attempts='-1'>" + test + "</RetryUntilSuccessful>"))
                .containsExactly("busy-loop");
        assertThat(rules(forEver.formatted(sequence(test, "<Sleep msec='5'/>"))))
                .isEmpty();
    }

    @Test
    void aSubTreeThatNobodyUsesIsWarnedOf() {
        assertThat(rules(WORK, tree("Spare", WORK))).containsExactly("unused-subtree");
    }

    @Test
    void aTreeBuiltInJavaIsCheckedThroughItsClientsAndLambdaGuards() {
        Blackboard board = new Blackboard();
        Client client = board.client("depth");
        var depth = client.doubleReader("/depth_m");
        client.require("/depth_m");
        Node root = Nodes.fallback(
                "dive",
                new ScriptNodes().script("1").guard(PreCondition.SKIP_IF, () -> true),
                Nodes.condition("deep", () -> depth.get() > 5).using(client));
        Tree tree = Tree.of(root, board, () -> 0);

        assertThat(new Checker().check(tree))
                .singleElement()
                .asString()
                .startsWith("error: dive/deep: depth_m is read");
        board.client("sonar").doubleWriter("/depth_m");
        assertThat(new Checker().check(tree)).isEmpty();
    }

    private static String sequence(String... children) {
        return "<Sequence>" + String.join("", children) + "</Sequence>";
    }

    private static List<Finding> check(String top, String... more) {
        Mission mission = Xml.LOADER.load("m.xml", Xml.mission(top, more));
        return new Checker().check(mission, mission.build(new Blackboard(), () -> 0));
    }

    /** The rules that fire, an error marked with an exclamation mark. */
    private static List<String> rules(String top, String... more) {
        return check(top, more).stream()
                .map(finding -> finding.rule() + (finding.isError() ? "!" : ""))
                .toList();
    }
}
