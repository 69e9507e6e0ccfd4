package dev.tiller.viz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Tree;
import dev.tiller.bt.nodes.Nodes;
import dev.tiller.bt.testing.ManualClock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PictureTest {
    private final ManualClock clock = new ManualClock();

    @Test
    void textKeepsChildOrderAndMarksEachKindOfNode() {
        assertThat(Picture.of(Missions.patrol(clock)).toSubtreeDepth(0).text()).isEqualTo("""
                [?] stay charged  (ReactiveFallback)
                 |- [>] patrol  (ReactiveSequence)
                 |   |- (?) battery is good  (ScriptCondition, code: battery > 20)
                 |   |- (?) not recalled  (ScriptCondition, code: !{/operator/recall})
                 |   `- {+} drive  (SubTree, ID: Work, label: driving, job: {task})  +3 hidden
                 `- {+} charge  (SubTree, ID: Work, label: charging, job: {task})  +3 hidden
                """);
    }

    @Test
    void everyKindOfNodeHasAnOutlineAndASignOfItsOwn() {
        assertThat(Arrays.stream(Shape.values()).map(shape -> shape.outline)).doesNotHaveDuplicates();
        assertThat(Arrays.stream(Shape.values()).map(shape -> shape.sign)).doesNotHaveDuplicates();
    }

    @Test
    void aFoldedNodeCountsWhatItHidesAndTakesOverTheKeys() {
        String text =
                Picture.of(Missions.patrol(clock)).withVariables().toDepth(0).text();

        assertThat(text).contains("+11 hidden", "<- /battery", "-> /task").doesNotContain("announce");
    }

    @Test
    void aKeyRemappedByASubtreeIsShownUnderBothNames() {
        assertThat(Picture.of(Missions.patrol(clock)).withVariables().text()).contains("-> /task as job");
    }

    @Test
    void readWriteAndExclusiveWriteAreThreeKindsOfEdgeAndKeysAreGroupedByNamespace() {
        Blackboard board = new Blackboard();
        Client client = board.client("steer");
        client.register("goal", Access.READ, "/plan/waypoint");
        client.register("/plan/progress", Access.WRITE);
        client.register("/control/helm", Access.EXCLUSIVE_WRITE);
        Picture picture = Picture.of(
                        Tree.of(Nodes.condition("steer", () -> true).using(client), board, clock))
                .withVariables();

        assertThat(picture.text())
                .contains("<- /plan/waypoint as goal", "-> /plan/progress", "=> /control/helm")
                .endsWith("""
                        /control/
                            helm  (written by steer)
                        /plan/
                            progress  (written by steer)
                            waypoint
                        """);
        assertThat(picture.dot()).contains(Link.Use.READ.edge, Link.Use.WRITE.edge, Link.Use.EXCLUSIVE.edge);
    }

    @Test
    void aPictureOfALiveTreeKeepsTheStatusesAndValuesOfTheMomentItWasTaken() {
        Tree tree = Missions.patrol(clock);
        Missions.set(tree, "/battery", 12.5);
        tree.tick();
        Picture picture = Picture.ofState(tree).withVariables();
        Missions.set(tree, "/battery", 99.0);
        tree.tick();

        assertThat(picture.text())
                .containsPattern("battery is good .*\\[FAILURE].*12\\.5")
                .containsPattern("charge .*\\[RUNNING]")
                .contains("battery = 12.5")
                .doesNotContain("99");
        assertThat(picture.dot()).contains("FAILURE", "battery = 12.5");
    }

    @Test
    void awkwardNamesAreShownLiterallyAsSeparateLinesOfText() {
        assertThat(Picture.of(Missions.awkward(clock)).text().lines().skip(1))
                .map(line -> line.substring(" |- --> ".length(), line.lastIndexOf("  (")))
                .containsExactlyElementsOf(Missions.AWKWARD_NAMES);
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        Tree tree = Tree.of(Nodes.condition("red\u001b[31m\nline", () -> true), new Blackboard(), clock);

        assertThat(Picture.of(tree).text()).hasLineCount(1).contains("red\u241b[31m\u240aline");
    }

    @Test
    void savingMakesMissingFoldersAndTakesEndingsInAnyCase(@TempDir Path folder) {
        Picture picture = Picture.of(Missions.patrol(clock));
        picture.save(folder.resolve("new/tree.DOT"));

        assertThat(folder.resolve("new/tree.DOT")).hasContent(picture.dot());
    }

    @Test
    void anUnknownEndingOrAnUnwritablePlaceIsRefusedByName(@TempDir Path folder) throws Exception {
        Picture picture = Picture.of(Missions.patrol(clock));
        Path file = Files.writeString(folder.resolve("file"), "");

        assertThatThrownBy(() -> picture.save(folder.resolve("tree.pdf")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("tree.pdf", ".svg");
        assertThatThrownBy(() -> picture.save(file.resolve("tree.dot")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("is not a folder");
    }
}
