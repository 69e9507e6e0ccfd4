package dev.tiller.bt.recording;

import dev.tiller.blackboard.Activity;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Codecs;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.bt.testing.ManualClock;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** A mission on a manual clock, with a file to record it in. */
final class Rig {
    static final String GUARDED = """
            <ReactiveFallback name="choose">
              <ReactiveSequence name="aided">
                <ScriptCondition name="fix agrees" code="{/gnss/innovation_m} &lt; 15"/>
                <Script name="say aided" code="mode := 'aided'"/>
                <AlwaysRunning name="fuse"/>
              </ReactiveSequence>
              <Sequence name="without">
                <Script name="say coasting" code="mode := 'coasting'; off_m := {/gnss/innovation_m}"/>
                <Sleep name="coast" msec="1000"/>
              </Sequence>
            </ReactiveFallback>""";

    final Blackboard board = new Blackboard();
    final ManualClock clock = new ManualClock();
    final List<String> notes = new CopyOnWriteArrayList<>();
    final Mission mission;
    final Tree tree;
    final Path file;

    Rig(Path folder, String body) {
        mission = mission(body);
        tree = mission.build(board, clock);
        file = folder.resolve("recording.jsonl");
    }

    static Mission mission(String body) {
        return new MissionLoader()
                .load("m.xml", "<root BTCPP_format='4'><BehaviorTree ID='Main'>" + body + "</BehaviorTree></root>");
    }

    Recorder.Builder recorder() {
        return Recorder.of(tree)
                .file(file)
                .mission(mission.file(), mission.sources())
                .warnings(notes::add);
    }

    void measure(double innovationM) {
        board.setAll("filter", Map.of("/gnss/innovation_m", innovationM), false);
    }

    void tick(int times) {
        for (int i = 0; i < times; i++) {
            tree.tick();
            clock.advance(Duration.ofMillis(100));
        }
    }

    /** Two seconds of agreement, then three in which the fix is 500 m off. */
    Recording recordSpoofing() {
        try (Recorder recorder = recorder().start()) {
            measure(1.5);
            tick(20);
            measure(500);
            recorder.log("WARN", "filter", "a \"wild\"\nfix");
            tick(30);
            tree.close();
        }
        return recording();
    }

    Recording recording() {
        return new Recording(file, Codecs.standard(), notes::add);
    }

    List<Activity> activity() {
        List<Activity> all = new ArrayList<>();
        recording().readActivity(all::add);
        return all;
    }
}
