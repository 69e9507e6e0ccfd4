package dev.tiller.bt.check;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.check.Known.meet;

import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import java.util.Optional;
import java.util.OptionalLong;

/** When each standard decorator gets to its child, and what it makes of the child's answers. */
final class DecoratorFlow {
    private static final long FOR_EVER = -1;

    private final FlowAnalysis analysis;

    DecoratorFlow(FlowAnalysis analysis) {
        this.analysis = analysis;
    }

    /** {@code entering} holds before the decorator has used its own keys, and {@code before} after. */
    Flow walk(Node node, Known entering, Known before) {
        Node child = node.children().get(0);
        String type = Standard.isStandIn(node) ? "" : Standard.typeOf(node);
        return switch (type) {
            case "Repeat", "RepeatEachTick" -> rounds(node, "num_cycles", SUCCESS, before);
            case "RetryUntilSuccessful", "RetryEachTick" -> rounds(node, "num_attempts", FAILURE, before);
            case "Precondition" -> precondition(node, before);
            case "LoopInt", "LoopDouble", "LoopBool", "LoopString" -> loop(node, entering, before);
            case "SkipUnlessUpdated", "WaitValueUpdate" ->
                converted(type, analysis.walk(child, analysis.found(node, before)), before);
            default -> converted(type, analysis.walk(child, before), before);
        };
    }

    private static Flow converted(String type, Flow child, Known before) {
        return switch (type) {
            case "SubTree", "Claim", "Count", "StatusToBlackboard" -> child;
            case "Inverter" ->
                child.without(SUCCESS)
                        .without(FAILURE)
                        .or(FAILURE, child.success())
                        .or(SUCCESS, child.failure());
            case "ForceSuccess" -> child.turning(FAILURE, SUCCESS);
            case "ForceFailure" -> child.turning(SUCCESS, FAILURE);
            case "KeepRunningUntilFailure" -> child.turning(SUCCESS, RUNNING).turning(SKIPPED, RUNNING);
            case "FailureIsRunning" -> child.turning(FAILURE, RUNNING);
            case "RunningIsFailure" -> child.turning(RUNNING, FAILURE);
            case "RunningIsSuccess" -> child.turning(RUNNING, SUCCESS);
            case "Timeout", "Deadline" -> child.or(FAILURE, child.running() == null ? null : before.waited(true));
            case "Delay", "WaitValueUpdate" ->
                child.mapEndings(known -> known.waited(true)).or(RUNNING, before);
            case "RateController", "PauseWhile" -> child.or(RUNNING, before);
            case "SkipUnlessUpdated" -> child.or(SKIPPED, before);
            case "WaitForStatus" -> Flow.of(SUCCESS, child.any()).or(RUNNING, child.any());
            case "HeldFor" -> child.or(FAILURE, child.any()).or(RUNNING, child.any());
            case "RunOnce", "OneShot" -> {
                // Later answers come at once, and what the one run wrote is still there.
                Flow again = child.mapEndings(known -> known.waited(before.waited()));
                yield type.equals("RunOnce") ? again.or(SKIPPED, meet(again.success(), again.failure())) : again;
            }
            default -> {
                // Whatever else it does, a decorator is taken to succeed only after its child has ended.
                Known ended = meet(child.success(), child.failure());
                Known failed = before.waited(ended == null || ended.waited());
                yield new Flow(ended == null ? failed : ended, failed, before, child.skipped());
            }
        };
    }

    private Flow rounds(Node node, String port, Status again, Known before) {
        OptionalLong count = Standard.count(node, port, 1);
        Node child = node.children().get(0);
        if (count.orElse(1) == 0 || count.orElse(1) < FOR_EVER) {
            analysis.neverRuns(child, port + " is " + count.orElse(0));
            return Flow.of(again, before);
        }
        Flow round = analysis.walk(child, before.waited(false));
        Known repeating = round.after(again);
        Flow flow = round.mapEndings(known -> known.waited(known.waited() || before.waited()))
                .or(RUNNING, repeating);
        if (count.orElse(1) != FOR_EVER) {
            // A count from a key may be zero.
            return flow.or(again, count.isEmpty() ? before : null);
        }
        if (repeating != null && !repeating.waited() && !node.type().endsWith("EachTick")) {
            analysis.warn(
                    node,
                    "busy-loop",
                    child.name() + " can " + (again == SUCCESS ? "succeed" : "fail")
                            + " at once, again and again, and then the tick never ends",
                    again == SUCCESS
                            ? "Use KeepRunningUntilFailure, which takes one round a tick, or add a Sleep"
                            : "Use RetryEachTick, which makes one attempt a tick, or add a Delay");
        }
        return flow.without(again);
    }

    private Flow precondition(Node node, Known before) {
        Optional<Boolean> outcome = analysis.fixedOutcome(node, "if");
        Flow child = analysis.walkIfReached(
                node.children().get(0), outcome.orElse(true) ? before : null, "the condition above it is never true");
        return outcome.orElse(false) ? child : child.or(answer(node, "else", FAILURE, before));
    }

    private Flow loop(Node node, Known entering, Known before) {
        String queue = node.attributes().getOrDefault("queue", "");
        Flow round =
                analysis.walkIfReached(node.children().get(0), queue.isEmpty() ? null : before, "the queue is empty");
        Known exhausted = meet(round.success(), round.skipped());
        exhausted = exhausted == null ? null : exhausted.waited(true);
        if (queue.isEmpty() || node.boundKeys().containsKey("queue")) {
            exhausted = meet(exhausted, entering);
        }
        Flow flow = round.turning(SUCCESS, RUNNING).turning(SKIPPED, RUNNING);
        return exhausted == null ? flow : flow.or(answer(node, "if_empty", SUCCESS, exhausted));
    }

    /** The answer that an attribute names; any, if that comes from a key. */
    private static Flow answer(Node node, String attribute, Status byDefault, Known known) {
        String text =
                node.attributes().getOrDefault(attribute, byDefault.name()).strip();
        for (Status status : Status.values()) {
            if (status.name().equalsIgnoreCase(text)) {
                return Flow.of(status, known);
            }
        }
        return new Flow(known, known, known, known);
    }
}
