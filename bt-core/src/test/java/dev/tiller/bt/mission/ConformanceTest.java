package dev.tiller.bt.mission;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.bt.Node;
import dev.tiller.bt.TickException;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class ConformanceTest {
    private final MissionLoader loader = new MissionLoader();

    @Test
    void everyTraceOfBehaviorTreeCppIsReproduced() throws IOException {
        List<ConformanceCase> cases = ConformanceCase.all();
        List<String> differences = new ArrayList<>();
        for (ConformanceCase each : cases) {
            String difference = differenceIn(each);
            if (!difference.isEmpty()) {
                differences.add(each.name() + ": " + difference);
            }
        }
        assertThat(cases).isNotEmpty();
        assertThat(String.join("\n", differences)).isEmpty();
    }

    private String differenceIn(ConformanceCase each) {
        try (Blackboard board = new Blackboard();
                DryRun run = new DryRun(loader.load("case.xml", each.xml()), board, Duration.ofMillis(100))) {
            for (int i = 0; i < each.json().get("ticks").asInt(); i++) {
                DryRun.Step step = run.tick().scriptedOnly();
                JsonNode wanted = each.json().get("expect").path(i);
                String expected =
                        wanted.path("status").asText() + texts(wanted.path("ticked")) + texts(wanted.path("halted"));
                String actual = step.status().name() + names(step.ticked()) + names(step.halted());
                if (!each.isRefused() && !actual.equals(expected)) {
                    return "tick " + i + " gave " + actual + ", not " + expected;
                }
            }
            if (each.isRefused()) {
                return "not refused, although: " + each.json().get("cause").asText();
            }
            Map<String, Object> expected = values(each.json().get("blackboard"));
            return values(board).equals(expected) ? "" : "ended with " + values(board) + ", not " + expected;
        } catch (MissionException atLoad) {
            return each.isRefused() ? "" : atLoad.getMessage();
        } catch (TickException atTick) {
            return each.json().path("expect_error").asText().equals("tick") ? "" : atTick.getMessage();
        }
    }

    private static List<String> names(List<Node> nodes) {
        return nodes.stream().map(Node::name).toList();
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static Map<String, Object> values(JsonNode object) {
        Map<String, Object> values = new TreeMap<>();
        object.forEachEntry(
                (key, value) -> values.put(key, value.isNumber() ? value.asDouble() + 0.0 : value.asText()));
        return values;
    }

    private static Map<String, Object> values(Blackboard board) {
        Map<String, Object> values = new TreeMap<>();
        for (KeyInfo key : board.keys()) {
            KeyPath path = KeyPath.parse(key.path());
            Object value = key.value() instanceof Boolean truth ? (Object) (truth ? 1 : 0) : key.value();
            if (value != null && path.group().isEmpty()) {
                values.put(path.key(), value instanceof Number number ? number.doubleValue() + 0.0 : value);
            }
        }
        return values;
    }
}
