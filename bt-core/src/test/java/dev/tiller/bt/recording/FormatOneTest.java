package dev.tiller.bt.recording;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.ValueType;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.testkit.Needs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Every later version must open what version 1 recorded. Never record the fixture again. */
class FormatOneTest {
    private final List<String> notes = new ArrayList<>();
    private final Recording recording = new Recording(
            Needs.project("bt-core/src/test/resources/dev/tiller/bt/recording/format-1.jsonl"),
            Codecs.standard(),
            notes::add);

    @Test
    void itsValuesOfEveryTypeAreReadWhole() {
        Map<String, Object> last = new HashMap<>();
        recording.readActivity(item -> {
            last.put(item.path(), item.current());
            return true;
        });
        assertThat(last)
                .containsEntry("/limits/speed_mps", 2.5)
                .containsEntry("/v/text", "Z\u00fcrich")
                .containsEntry("/v/list", List.of("a", "b"))
                .containsEntry("/v/integer", 7L)
                .containsEntry("/v/flag", true)
                .containsEntry("/v/real", Double.NaN)
                .containsEntry("/v/matrix", RealArray.of(new double[][] {{1, 2}, {3, 4}}))
                .containsEntry("/v/message", new Message(ValueType.REAL, "gauge"));
        assertThat(notes).isEmpty();
    }

    @Test
    void itIsExplainedAndReplayed() {
        assertThat(recording.why(Duration.ofMillis(2200))).contains("tick 23", "\"coast\"", "(500) < 15");
        assertThat(recording.why(Duration.ZERO, "/limits/speed_mps")).contains("car.toml:3");
        ReplayResult result = recording.replay(
                board -> new MissionLoader().load(recording.missionSources()).root());
        assertThat(result).isEqualTo(new ReplayResult(40, 3_900_000_000L, List.of()));
    }
}
