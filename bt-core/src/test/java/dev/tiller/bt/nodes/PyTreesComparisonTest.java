package dev.tiller.bt.nodes;

import static dev.tiller.bt.nodes.Decorators.count;
import static dev.tiller.bt.nodes.Decorators.deadline;
import static dev.tiller.bt.nodes.Decorators.failureIsRunning;
import static dev.tiller.bt.nodes.Decorators.forceFailure;
import static dev.tiller.bt.nodes.Decorators.forceSuccess;
import static dev.tiller.bt.nodes.Decorators.guard;
import static dev.tiller.bt.nodes.Decorators.inverter;
import static dev.tiller.bt.nodes.Decorators.keepRunningUntilFailure;
import static dev.tiller.bt.nodes.Decorators.oneShot;
import static dev.tiller.bt.nodes.Decorators.oneShotOnCompletion;
import static dev.tiller.bt.nodes.Decorators.repeatEachTick;
import static dev.tiller.bt.nodes.Decorators.retryEachTick;
import static dev.tiller.bt.nodes.Decorators.runningIsFailure;
import static dev.tiller.bt.nodes.Decorators.runningIsSuccess;
import static dev.tiller.bt.nodes.Decorators.statusToBlackboard;
import static dev.tiller.bt.nodes.Decorators.waitForStatus;
import static dev.tiller.bt.nodes.Nodes.concurrent;
import static dev.tiller.bt.nodes.Nodes.condition;
import static dev.tiller.bt.nodes.Nodes.eitherOr;
import static dev.tiller.bt.nodes.Nodes.fallback;
import static dev.tiller.bt.nodes.Nodes.pickUpWhereYouLeftOff;
import static dev.tiller.bt.nodes.Nodes.reactiveFallback;
import static dev.tiller.bt.nodes.Nodes.reactiveSequence;
import static dev.tiller.bt.nodes.Nodes.scripted;
import static dev.tiller.bt.nodes.Nodes.sequence;
import static dev.tiller.bt.nodes.Nodes.sleep;
import static dev.tiller.bt.nodes.Nodes.successEveryN;
import static dev.tiller.bt.nodes.Nodes.tickCounter;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.bt.Journal;
import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** Builds py_trees' generated trees from the nodes that the manual names for them, and compares every leaf's hooks. */
class PyTreesComparisonTest {
    private static final int TREES = 500;

    private Journal journal = new Journal();
    private long now;

    @Test
    void generatedTreesStartTickAndEndTheSameLeavesInTheSameOrder() throws IOException {
        Path generator = Needs.project("bt-core/src/test/python/py_trees_traces.py");
        List<String> lines = Child.command(Needs.python("py_trees"), generator, TREES)
                .run()
                .outOrFail()
                .lines()
                .toList();
        assertThat(lines).hasSize(TREES);
        ObjectMapper json = new ObjectMapper();
        for (String line : lines) {
            compare(json.readTree(line));
        }
    }

    private void compare(JsonNode trace) {
        journal = new Journal();
        Tree tree = Tree.of(build(trace.get("tree")), new Blackboard(), () -> TimeUnit.SECONDS.toNanos(now));
        now = 0;
        for (JsonNode step : trace.get("steps")) {
            String where = "seed " + trace.get("seed") + ", step " + now;
            if (step.get("halt").asBoolean()) {
                tree.halt();
            } else {
                assertThat(tree.tick().name())
                        .as(where)
                        .isEqualTo(step.get("status").asText());
            }
            List<String> events = new ArrayList<>();
            step.get("events").forEach(event -> events.add(event.asText()));
            assertThat(journal.take()).as(where).isEqualTo(events);
            now++;
        }
    }

    private Node build(JsonNode spec) {
        List<Node> below = new ArrayList<>();
        spec.get("children").forEach(child -> below.add(build(child)));
        Node[] children = below.toArray(Node[]::new);
        String name = spec.get("name").asText();
        String script = spec.get("script").asText();
        boolean flag = spec.get("flag").asBoolean();
        int n = spec.get("n").asInt();
        Duration time = Duration.ofMillis(n * 1000L - 500);
        return switch (spec.get("kind").asText()) {
            case "Leaf" -> journal.leaf(name, script);
            case "TickCounter" -> tickCounter(n);
            case "SuccessEveryN" -> successEveryN(name, n);
            case "StatusQueue" ->
                scripted(
                                name,
                                script.chars()
                                        .mapToObj(letter -> Journal.status((char) letter))
                                        .toArray(Status[]::new))
                        .with("eventually", flag ? "FAILURE" : "");
            case "Timer" -> sleep(time);
            case "Sequence" -> flag ? sequence(name, children) : reactiveSequence(name, children);
            case "Selector" -> flag ? fallback(name, children) : reactiveFallback(name, children);
            case "Parallel" -> concurrent(name, policy(n, flag, children), children);
            case "PickUp" -> pickUpWhereYouLeftOff(name, children);
            case "EitherOr" ->
                eitherOr(
                        name,
                        condition("even", () -> now % 2 == 0),
                        children[0],
                        condition("third", () -> now % 3 == 0),
                        children[1]);
            case "OneShot", "OneShotIdiom" -> flag ? oneShotOnCompletion(children[0]) : oneShot(children[0]);
            case "Inverter" -> inverter(children[0]);
            case "RunningIsFailure" -> runningIsFailure(children[0]);
            case "RunningIsSuccess" -> runningIsSuccess(children[0]);
            case "FailureIsSuccess" -> forceSuccess(children[0]);
            case "FailureIsRunning" -> failureIsRunning(children[0]);
            case "SuccessIsFailure" -> forceFailure(children[0]);
            case "SuccessIsRunning" -> keepRunningUntilFailure(children[0]);
            case "PassThrough" -> children[0];
            case "Count" -> count(children[0]);
            case "Repeat" -> repeatEachTick(n, children[0]);
            case "Retry" -> retryEachTick(n, children[0]);
            case "Timeout" -> deadline(time, children[0]);
            case "Condition" -> waitForStatus(Journal.status(script.charAt(0)), children[0]);
            case "EternalGuard" -> guard(name, () -> now % (n + 2) != n, children[0]);
            case "StatusToBlackboard" -> statusToBlackboard(Key.of(name, String.class), children[0]);
            default -> throw new IllegalArgumentException(spec.toString());
        };
    }

    private static SuccessOn policy(int which, boolean synchronise, Node[] children) {
        SuccessOn policy = switch (which) {
            case 1 -> SuccessOn.all();
            case 2 -> SuccessOn.one();
            default -> SuccessOn.selected(Arrays.copyOfRange(children, 1, children.length));
        };
        return synchronise ? policy : policy.unsynchronised();
    }
}
