package dev.tiller.bt.check;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.check.Known.meet;

import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The order in which each standard control gets to its children, and the answers that it can then give. */
final class ControlFlow {
    private final FlowAnalysis analysis;

    ControlFlow(FlowAnalysis analysis) {
        this.analysis = analysis;
    }

    Flow walk(Node node, Known before) {
        List<Node> children = node.children();
        return switch (Standard.isStandIn(node) ? "" : Standard.typeOf(node)) {
            case "Sequence", "ReactiveSequence", "PipelineSequence" -> series(children, SUCCESS, false, before);
            case "AsyncSequence", "SequenceWithMemory" -> series(children, SUCCESS, true, before);
            case "Fallback", "ReactiveFallback" -> series(children, FAILURE, false, before);
            case "AsyncFallback" -> series(children, FAILURE, true, before);
            case "Parallel", "ParallelAll", "Concurrent" -> parallel(node, children, before);
            case "IfThenElse", "WhileDoElse" -> branches(children, before);
            case "Switch2", "Switch3", "Switch4", "Switch5", "Switch6" -> cases(node, children, before);
            case "TryCatch" -> tryCatch(node, children, before);
            case "RecoveryNode" -> recovery(children, before);
            default -> unknown(children, before);
        };
    }

    /** Any child may come first, and any answer may come without a child's. */
    private Flow unknown(List<Node> children, Known before) {
        Known ended = null;
        Known skipped = null;
        for (Node child : children) {
            Flow flow = analysis.walk(child, before);
            ended = meet(ended, meet(flow.success(), flow.failure()));
            skipped = flow.skipped() != null ? before : skipped;
        }
        Known done = before.waited(ended == null || ended.waited());
        return new Flow(done, done, before, skipped);
    }

    /** Goes on to the next child after one answer, or after a skip. One that yields is RUNNING in between. */
    private Flow series(List<Node> children, Status onward, boolean yields, Known before) {
        Flow flow = Flow.NONE;
        Known next = before;
        boolean allMaySkip = true;
        boolean anyGoesOn = false;
        for (int i = 0; i < children.size(); i++) {
            if (next == null) {
                String never = onward == SUCCESS
                        ? ", which comes before it, never succeeds"
                        : ", which comes before it, never fails";
                analysis.neverRuns(children.get(i), children.get(i - 1).name() + never);
                return flow;
            }
            Flow child = analysis.walk(children.get(i), next);
            flow = flow.or(child.without(onward).without(SKIPPED));
            next = meet(child.after(onward), child.skipped());
            flow = flow.or(RUNNING, yields && i < children.size() - 1 ? child.after(onward) : null);
            allMaySkip &= child.skipped() != null;
            anyGoesOn |= child.after(onward) != null;
        }
        return flow.or(onward, anyGoesOn ? next : null).or(SKIPPED, allMaySkip ? next : null);
    }

    /** Each child is first ticked after those before it were, whatever they answered. */
    private Flow parallel(Node node, List<Node> children, Known before) {
        Known next = before;
        Known allSucceeded = before;
        Flow ways = Flow.NONE;
        for (Node child : children) {
            Flow flow = analysis.walk(child, next);
            next = Objects.requireNonNullElse(flow.any(), next).waited(before.waited());
            Known passed = meet(flow.success(), flow.skipped());
            allSucceeded = allSucceeded == null || passed == null ? null : allSucceeded.and(passed);
            ways = ways.or(flow);
        }
        Known mayFail = meet(ways.failure(), ways.skipped());
        Known maySucceed = meet(ways.success(), mayFail);
        if (node.type().equals("Parallel")) {
            long needed = Standard.count(node, "success_count", -1).orElse(0);
            if (needed == -1 || needed == children.size()) {
                maySucceed = allSucceeded;
            } else if (needed > 0) {
                maySucceed = ways.success();
            }
        }
        return new Flow(maySucceed, mayFail, meet(ways.running(), ways.skipped()), ways.skipped());
    }

    private Flow branches(List<Node> children, Known before) {
        Flow condition = analysis.walk(children.get(0), before);
        String name = children.get(0).name();
        Flow flow = condition.without(SUCCESS).without(FAILURE);
        flow = flow.or(analysis.walkIfReached(children.get(1), condition.success(), name + " never succeeds"));
        return children.size() == 2
                ? flow.or(FAILURE, condition.failure())
                : flow.or(analysis.walkIfReached(children.get(2), condition.failure(), name + " never fails"));
    }

    private Flow cases(Node node, List<Node> children, Known before) {
        Flow flow = Flow.NONE;
        Set<String> taken = new HashSet<>();
        // A case is taken only if the variable has a value.
        Known matched = node.boundKeys().keySet().equals(Set.of("variable")) ? analysis.found(node, before) : before;
        for (int i = 0; i < children.size(); i++) {
            String port = "case_" + (i + 1);
            String value = node.attributes().get(port);
            Known ifCase = value != null && taken.add(value) ? matched : null;
            String why = port + (value == null ? " is not given" : " repeats an earlier case");
            flow = flow.or(analysis.walkIfReached(children.get(i), i == children.size() - 1 ? before : ifCase, why));
        }
        return flow;
    }

    private Flow tryCatch(Node node, List<Node> children, Known before) {
        Flow attempt = series(children.subList(0, children.size() - 1), SUCCESS, false, before);
        Known caught =
                meet(attempt.failure(), node.attributes().containsKey("catch_on_halt") ? attempt.running() : null);
        Flow handler = analysis.walkIfReached(children.get(children.size() - 1), caught, "nothing before it can fail");
        return attempt.without(FAILURE).or(handler.turning(SUCCESS, FAILURE).turning(SKIPPED, FAILURE));
    }

    private Flow recovery(List<Node> children, Known before) {
        Flow work = analysis.walk(children.get(0), before);
        String why = children.get(0).name() + " never fails";
        return work.or(
                RUNNING,
                analysis.walkIfReached(children.get(1), work.failure(), why).any());
    }
}
