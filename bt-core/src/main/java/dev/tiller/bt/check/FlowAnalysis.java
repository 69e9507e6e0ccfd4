package dev.tiller.bt.check;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Kind;
import dev.tiller.bt.Node;
import dev.tiller.bt.PostCondition;
import dev.tiller.bt.PreCondition;
import dev.tiller.bt.Status;
import dev.tiller.bt.mission.Finding;
import dev.tiller.bt.mission.Finding.Severity;
import dev.tiller.bt.script.Scripting;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Walks a tree once, in tick order, carrying which keys surely have a value. A read that fails without a value also
 * proves one, so a write that can only follow it is never a key's first. Of a node whose rules it does not know, the
 * walk assumes that it may tick any child and give any answer.
 */
final class FlowAnalysis {
    private static final long STACK_BYTES = 16 << 20;

    private final Touches touches;
    private final Scripting scripting;
    private final List<Finding> findings;
    private final ControlFlow controls = new ControlFlow(this);
    private final DecoratorFlow decorators = new DecoratorFlow(this);

    FlowAnalysis(Touches touches, Scripting scripting, List<Finding> findings) {
        this.touches = touches;
        this.scripting = scripting;
        this.findings = findings;
    }

    /** The deepest tree allowed needs more stack than a thread usually has, so the walk gets a thread of its own. */
    void walkTree(Node root) {
        Executor roomy = task -> new Thread(null, task, "tiller-check", STACK_BYTES).start();
        CompletableFuture.runAsync(() -> walk(root, Known.NOTHING), roomy).join();
    }

    Flow walk(Node node, Known before) {
        Flow flow = Flow.NONE;
        Known entering = before;
        for (PreCondition guard : node.guards()) {
            entering = apply(node, guard.attribute(), entering);
            Optional<Boolean> fires =
                    fixedOutcome(node, guard.attribute()).map(outcome -> outcome != (guard == PreCondition.WHILE));
            if (fires.orElse(true)) {
                flow = flow.or(answerOf(guard), entering);
            }
            if (fires.orElse(false)) {
                neverRuns(node, "its " + guard.attribute() + " always answers for it");
                return afterActions(node, flow);
            }
        }
        Flow body = body(node, entering);
        if (body.running() != null) {
            apply(node, PostCondition.ON_HALTED.attribute(), entering);
        }
        // A node that lost its claim fails without a tick.
        return afterActions(node, flow.or(body).or(FAILURE, node.claims().isEmpty() ? null : entering));
    }

    /** Walks a child if a path leads to it, and reports it if none does. */
    Flow walkIfReached(Node child, @Nullable Known before, String otherwise) {
        if (before == null) {
            neverRuns(child, otherwise);
            return Flow.NONE;
        }
        return walk(child, before);
    }

    void neverRuns(Node node, String why) {
        warn(node, "never-runs", "it can never run: " + why, "Remove it, or change what comes before it");
    }

    void warn(Node node, String rule, String cause, String mend) {
        findings.add(Finding.at(node, rule, Severity.WARNING, cause, mend));
    }

    Optional<Boolean> fixedOutcome(Node node, String attribute) {
        return Optional.ofNullable(node.attributes().get(attribute)).flatMap(scripting::fixedOutcome);
    }

    /** What is known once a node that looks for a key's value has found one. */
    Known found(Node node, Known before) {
        Known known = before;
        for (Touch touch : touches.of(node, Touches.BODY)) {
            known = touch.use() == Touch.Use.LOOK ? known.with(touch.key()) : known;
        }
        return known;
    }

    private Flow body(Node node, Known entering) {
        Known inside = apply(node, Touches.BODY, entering);
        if (node.kind().isLeaf()) {
            return leaf(node, entering, inside);
        }
        return node.kind() == Kind.CONTROL ? controls.walk(node, inside) : decorators.walk(node, entering, inside);
    }

    private Flow leaf(Node node, Known before, Known after) {
        return switch (Standard.typeOf(node)) {
            case "AlwaysSuccess", "Script", "UnsetBlackboard" -> Flow.of(SUCCESS, after);
            case "AlwaysFailure" -> Flow.of(FAILURE, after);
            case "AlwaysRunning" -> Flow.of(RUNNING, after);
            case "Sleep", "WaitSeconds" -> Flow.of(RUNNING, after).or(SUCCESS, after.waited(true));
            case "IsFresh", "WasEntryUpdated" ->
                Flow.of(SUCCESS, found(node, after)).or(FAILURE, after);
            case "SetBlackboard" ->
                Flow.of(SUCCESS, found(node, after))
                        .or(FAILURE, node.boundKeys().containsKey("value") ? before : null);
            case "ScriptCondition" -> {
                Optional<Boolean> outcome = fixedOutcome(node, "code");
                yield new Flow(outcome.orElse(true) ? after : null, outcome.orElse(false) ? null : after, null, null);
            }
            case "Scripted" -> {
                // It stands for a real leaf, so it may give any answer; only its waiting and skipping are as listed.
                String results = node.attributes().getOrDefault("results", "");
                Known done = after.waited(after.waited() || results.contains("RUNNING"));
                yield new Flow(done, done, after, results.contains("SKIPPED") ? after : null);
            }
            default -> opaqueLeaf(node, before, after);
        };
    }

    /** It is taken to write its outputs whenever it is ticked. It may fail just because an input has no value. */
    private Flow opaqueLeaf(Node node, Known before, Known after) {
        Known failed = before;
        for (Touch touch : touches.of(node, Touches.BODY)) {
            failed = touch.writes() && touch.use() != Touch.Use.UPDATE ? failed.with(touch.key()) : failed;
        }
        if (node.kind() == Kind.CONDITION) {
            return new Flow(after, failed, null, null);
        }
        return new Flow(after.waited(true), failed.waited(true), failed, null);
    }

    private Flow afterActions(Node node, Flow flow) {
        if (node.actions().isEmpty()) {
            return flow;
        }
        String post = PostCondition.POST.attribute();
        return flow.map(SUCCESS, known -> apply(node, post, apply(node, PostCondition.ON_SUCCESS.attribute(), known)))
                .map(FAILURE, known -> apply(node, post, apply(node, PostCondition.ON_FAILURE.attribute(), known)));
    }

    private Known apply(Node node, String part, Known before) {
        Known known = before;
        for (Touch touch : touches.of(node, part)) {
            known = touch.apply(known);
        }
        return known;
    }

    private static Status answerOf(PreCondition guard) {
        return switch (guard) {
            case FAILURE_IF -> FAILURE;
            case SUCCESS_IF -> SUCCESS;
            case SKIP_IF, WHILE -> SKIPPED;
        };
    }
}
