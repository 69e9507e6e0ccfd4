package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import dev.tiller.bt.explore.Exploration;
import dev.tiller.bt.explore.Exploration.Choice;
import dev.tiller.bt.explore.Explorer;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissionProofsTest {
    private static final Path MISSION = Needs.project("demos/missions/ground-vehicle.xml");
    private static final String OVERLAP = "running('fuse GNSS') && running('coast')";
    private static final String AIDED = "GNSS-aided navigation";

    @TempDir
    Path folder;

    @Test
    void gnssIsNeverFusedWhileCoastingAndAidedNavigationStaysReachable() {
        assertThat(Cli.run("check", MISSION, "--never", OVERLAP, "--reachable", AIDED)
                        .outOrFail()
                        .lines())
                .filteredOn(line -> line.startsWith("Proven over"))
                .hasSize(2);
    }

    @Test
    void modesPutSideBySideAreFoundToOverlap() throws IOException {
        Path planted = plant("ReactiveFallback", "choose the best mode", "ParallelAll", "ParallelAll");
        Child.Result result = Cli.run("check", planted, "--never", OVERLAP, "--json");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("\"verdict\":\"violated\"");

        Mission mission = load(planted);
        Tree tree = replay(mission, new Explorer(mission).never(OVERLAP));
        assertThat(List.of("fuse GNSS", "coast"))
                .allMatch(name -> tree.find(name).orElseThrow().isRunning());
    }

    @Test
    void aModeThatIsTriedOnlyOnceIsFoundToBeLost() throws IOException {
        Path planted =
                plant("ReactiveSequence", "with GNSS", "RunOnce><ReactiveSequence", "ReactiveSequence></RunOnce");
        Mission mission = load(planted);
        Exploration found = new Explorer(mission).reachable(AIDED);
        assertThat(found.verdict()).isEqualTo(Exploration.Verdict.VIOLATED);
        assertThat(replay(mission, found).find("with GNSS").orElseThrow().status())
                .isIn(Status.SUCCESS, Status.FAILURE);
    }

    /** A copy of the mission in which one element has other tags. The layout tells where the element ends. */
    private Path plant(String tag, String name, String opening, String closing) throws IOException {
        String text = Files.readString(MISSION);
        String planted = text.replaceFirst(
                "(?s)\n( +)<" + tag + " name=\"" + name + "\">(.*?)\n\\1</" + tag + ">",
                "\n<" + opening + " name=\"" + name + "\">$2</" + closing + ">");
        assertThat(planted).isNotEqualTo(text);
        return Files.writeString(folder.resolve("planted.xml"), planted);
    }

    private static Mission load(Path file) {
        return new MissionLoader().searching(MISSION.getParent()).load(file);
    }

    /** Ticks a fresh tree, whose leaves answer as the counterexample says, in that order. */
    private static Tree replay(Mission mission, Exploration found) {
        assertThat(found.ticks()).isNotEmpty();
        Blackboard board = new Blackboard();
        Deque<Choice> answers = new ArrayDeque<>();
        Tree tree = Tree.builder(mission.root(), board)
                .standIn(node -> node.kind().isLeaf(), node -> tick -> {
                    assertThat(answers.getFirst().node()).isEqualTo(node.id());
                    return Status.valueOf(answers.removeFirst().outcome());
                })
                .build();
        for (Exploration.Step step : found.ticks()) {
            for (Choice choice : step.choices()) {
                if (choice.kind() == Choice.Kind.LEAF) {
                    answers.add(choice);
                } else {
                    board.restore(
                            choice.subject().replaceAll("[{}]", ""), Boolean.valueOf(choice.outcome()), "test", 0);
                }
            }
            assertThat(tree.tick()).isEqualTo(step.status());
            assertThat(answers).isEmpty();
            assertThat(tree.nodes().stream()
                            .filter(node -> node.kind().isLeaf() && node.isRunning())
                            .map(Node::name))
                    .containsExactlyElementsOf(step.running());
        }
        return tree;
    }
}
