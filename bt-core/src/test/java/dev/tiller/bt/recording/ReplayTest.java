package dev.tiller.bt.recording;

import static dev.tiller.bt.nodes.Nodes.async;
import static dev.tiller.bt.nodes.Nodes.condition;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.Registry;
import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.TickException;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.bt.testing.ManualClock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
    @TempDir
    Path folder;

    @Test
    void theRecordedMissionMatchesWithNothingButTheFile() {
        Recording recording = new Rig(folder, Rig.GUARDED).recordSpoofing();
        ReplayResult result = recording.replay(
                board -> new MissionLoader().load(recording.missionSources()).root());
        assertThat(result.matches()).isTrue();
        assertThat(result.tick()).isEqualTo(50);
    }

    @Test
    void anotherMissionMatchesIfItDecidesAlike() {
        Recording recording = new Rig(folder, Rig.GUARDED).recordSpoofing();
        String stricter = Rig.GUARDED.replace("15", "5").replace("fix agrees", "renamed");
        assertThat(recording.replay(board -> Rig.mission(stricter).root()).matches())
                .isTrue();
    }

    @Test
    void theFirstTickThatDiffersIsShownWithBothWrites() {
        Recording recording = new Rig(folder, Rig.GUARDED).recordSpoofing();
        ReplayResult result = recording.replay(
                board -> Rig.mission(Rig.GUARDED.replace("15", "900")).root());
        assertThat(result.toString())
                .contains("Tick 21, at 2 s", "/mode: recorded \"coasting\" by \"say coasting\"; replayed \"aided\"")
                .contains("later inputs followed from the recorded decisions");
    }

    @Test
    void aChangedTimerShowsInTheRootStatus() {
        Recording recording = new Rig(folder, Rig.GUARDED).recordSpoofing();
        ReplayResult result = recording.replay(
                board -> Rig.mission(Rig.GUARDED.replace("1000", "500")).root());
        assertThat(result.tick()).isEqualTo(26);
        assertThat(result.differences()).containsExactly("root status: recorded RUNNING, replayed SUCCESS");
    }

    @Test
    void anotherSubtreeLiteralIsNotOverriddenByTheRecordedOne() {
        String body =
                "<SubTree ID='Leg' gain='2' out='{out}'/></BehaviorTree><BehaviorTree ID='Leg'><Script code='out := gain'/>";
        Function<String, Node> mission = text -> new MissionLoader()
                .load(
                        "m.xml",
                        "<root BTCPP_format='4' main_tree_to_execute='Main'><BehaviorTree ID='Main'>" + text
                                + "</BehaviorTree></root>")
                .root();
        Recording recording = record(board -> mission.apply(body), Tree::tick);
        assertThat(recording.replay(board -> mission.apply(body)).matches()).isTrue();
        assertThat(recording
                        .replay(board -> mission.apply(body.replace("'2'", "'3'")))
                        .differences())
                .singleElement()
                .asString()
                .startsWith("/out: recorded 2");
    }

    @Test
    void whatAListenerDoesAsATickEndsIsAnInputAndNotTheTreesOwnWrite() {
        Rig rig = new Rig(folder, Rig.GUARDED);
        Registry plugin = rig.board.registry("filter");
        try (KeyValueStore root = plugin.batchStart("")) {
            root.requestNotify(
                    "mode",
                    (group, keys, store) ->
                            rig.measure(store.get("mode").orElseThrow().equals("aided") ? 99 : 1));
        }
        rig.measure(1);
        try (Recorder recorder = rig.recorder().start()) {
            rig.tick(6);
        }
        assertThat(rig.activity())
                .anyMatch(item -> item.tick() == 1 && Double.valueOf(99).equals(item.current()));
        assertThat(rig.recording().replay(board -> rig.mission.root()).toString())
                .startsWith("All 6 ticks");
    }

    @Test
    void pausesHaltsAndErrorsHappenAgain() {
        Rig rig = new Rig(folder, Rig.GUARDED);
        try (Recorder recorder = rig.recorder().start()) {
            assertThatThrownBy(rig.tree::tick).isInstanceOf(TickException.class);
            rig.measure(99);
            rig.tick(4);
            rig.tree.pause();
            rig.tick(30);
            rig.tree.resume();
            rig.tick(9);
            rig.tree.halt();
            rig.tick(15);
        }
        assertThat(rig.recording().replay(board -> rig.mission.root()).toString())
                .startsWith("All 59 ticks");
    }

    @Test
    void anAsynchronousAnswerComesFromTheRecordingAndNoWorkIsStarted() {
        CompletableFuture<String> answer = new CompletableFuture<>();
        Recording recording = record(board -> async("ask", Duration.ofHours(1), () -> answer), tree -> {
            tree.tick();
            tree.tick();
            answer.complete("yes");
            assertThat(tree.tick()).isEqualTo(Status.SUCCESS);
        });
        assertThat(recording
                        .replay(board -> async("ask", Duration.ofHours(1), () -> {
                            throw new AssertionError("started");
                        }))
                        .toString())
                .startsWith("All 3 ticks");
    }

    @Test
    void anInputWithoutACodecIsNamedRatherThanGuessed() {
        Function<Blackboard, Node> mission = board -> {
            var reader = board.client("looker").reader(Key.of("/thing", Object.class));
            return condition("looks", () -> reader.get() != null);
        };
        Recording recording = record(mission, tree -> {
            tree.blackboard().setAll("plugin", Map.of("/thing", new Message(Path.of("x"), "")), false);
            tree.tick();
        });
        assertThatThrownBy(() -> recording.replay(mission))
                .hasMessageContaining("/thing")
                .hasMessageContaining("codec");
    }

    private Recording record(Function<Blackboard, Node> mission, Consumer<Tree> run) {
        Blackboard board = new Blackboard();
        Tree tree = Tree.of(mission.apply(board), board, new ManualClock());
        Path file = folder.resolve("java.jsonl");
        try (Recorder recorder = Recorder.of(tree).file(file).start()) {
            run.accept(tree);
        }
        return new Recording(file, Codecs.standard(), note -> {});
    }
}
