package dev.tiller.pntos.runtime.pipeline;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** Ties one pipeline to the registry: it obeys the command keys and writes the state and the heartbeats. */
final class PipelineLink {
    private record Column(String key, Class<?> type, String description, Function<Heartbeat, Object> value) {}

    private static final List<Column> HEARTBEAT = List.of(
            new Column(
                    "state",
                    String.class,
                    "The node's state.",
                    beat -> beat.phase().label()),
            new Column("queue_depth", Long.class, "Captures waiting or in hand.", Heartbeat::queueDepth),
            new Column("processed", Long.class, "Captures passed on.", Heartbeat::processed),
            new Column("dropped", Long.class, "Captures lost to a full queue or a failure.", Heartbeat::dropped),
            new Column("failures", Long.class, "How often the node has failed.", Heartbeat::failures),
            new Column("last_error", String.class, "The latest failure; empty if none.", Heartbeat::lastError));

    final Pipeline pipeline;
    private final PipelineKeys keys;
    private final Mediator mediator;
    private final Blackboard board;
    private final AtomicBoolean answerDue = new AtomicBoolean();
    private Phase publishedPhase = Phase.STOPPED;
    private String publishedProblem = "";

    PipelineLink(PipelineKeys keys, Pipeline pipeline, Mediator mediator) {
        this.keys = keys;
        this.pipeline = pipeline;
        this.mediator = mediator;
        this.board = mediator.blackboard();
    }

    void connect() {
        declare(keys.state(), Access.EXCLUSIVE_WRITE, "stopped, starting, running, draining, failed or stuck.");
        declare(keys.problem(), Access.EXCLUSIVE_WRITE, "Which nodes are failed or stuck, and why; empty if none.");
        declare(keys.command(PipelineKeys.START), Access.READ, "Writing true starts the pipeline.");
        declare(keys.capture(), Access.READ, "Each write asks for a capture, with a map of tags.");
        declare(keys.command(PipelineKeys.RESTART), Access.READ, "Writing true restarts failed and stuck nodes.");
        declare(keys.command(PipelineKeys.DRAIN), Access.READ, "Writing true drains and stops the pipeline.");
        for (Heartbeat node : pipeline.report().nodes()) {
            for (Column column : HEARTBEAT) {
                declare(
                        keys.heartbeat(node.node(), column.key(), column.type()),
                        Access.EXCLUSIVE_WRITE,
                        column.description());
            }
        }
        try (KeyValueStore commands = mediator.registry().batchStart(keys.subgroup(PipelineKeys.COMMANDS))) {
            commands.requestNotify((group, changed, store) -> changed.forEach(key -> obey(key, store)));
        }
        publish(true);
    }

    private void declare(Key<?> key, Access access, String description) {
        board.declare(PipelinePlugin.IDENTIFIER, key, access, "", description);
    }

    /** Runs as a tick ends, so it only queues. The answer waits for {@link #publish}, where it is an input to the tree. */
    private void obey(String command, KeyValueStore store) {
        Object value = store.get(command).orElse(false);
        if (value instanceof Message request && command.equals(PipelineKeys.CAPTURE)) {
            Map<String, Object> tags = new LinkedHashMap<>();
            if (request.payload() instanceof Map<?, ?> given) {
                given.forEach((name, tag) -> tags.put(name.toString(), tag));
            }
            pipeline.request(board.nanos(), tags);
        } else if (value.equals(true)) {
            switch (command) {
                case PipelineKeys.START -> pipeline.start();
                case PipelineKeys.RESTART -> pipeline.restartFailedNodes();
                case PipelineKeys.DRAIN -> pipeline.drain();
                default -> mediator.log(LoggingLevel.WARN, keys.pipeline() + " has no command '" + command + "'.");
            }
            answerDue.set(true);
        }
    }

    /** Writes everything if a beat is due, a command was given or the state has changed. */
    void publish(boolean beatDue) {
        boolean answering = answerDue.getAndSet(false);
        Pipeline.Report report = pipeline.report();
        boolean newProblem = !report.problem().equals(publishedProblem);
        if (!beatDue && !answering && !newProblem && report.phase() == publishedPhase) {
            return;
        }
        publishedPhase = report.phase();
        publishedProblem = report.problem();
        Map<String, Object> values = new LinkedHashMap<>();
        values.put(keys.state().path(), report.phase().label());
        values.put(keys.problem().path(), report.problem());
        for (Heartbeat node : report.nodes()) {
            for (Column column : HEARTBEAT) {
                values.put(
                        keys.heartbeat(node.node(), column.key(), column.type()).path(),
                        column.value().apply(node));
            }
        }
        board.setAll(PipelinePlugin.IDENTIFIER, values, false);
        if (newProblem && !report.problem().isEmpty()) {
            mediator.log(LoggingLevel.ERROR, keys.pipeline() + ": " + report.problem() + ".");
        }
    }

    /** The last heartbeats, and a word about anything that was lost on the way. */
    void finish() {
        pipeline.awaitDrained();
        publish(true);
        for (Heartbeat node : pipeline.report().nodes()) {
            if (node.dropped() > 0) {
                mediator.log(
                        LoggingLevel.WARN,
                        keys.pipeline() + ": " + node.node() + " dropped " + node.dropped() + " captures.");
            }
        }
    }
}
