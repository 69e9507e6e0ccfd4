package dev.tiller.pntos.runtime.pipeline;

import dev.tiller.bt.NodeLibrary;
import dev.tiller.bt.NodeType;
import java.util.List;

/** The leaves that steer pipelines. They touch only keys, so a recording of them replays without any worker. */
public final class PipelineLeaves implements NodeLibrary {
    /** For {@link java.util.ServiceLoader}. */
    public PipelineLeaves() {}

    @Override
    public List<NodeType> types() {
        return List.of(
                NodeType.of(
                        "StartPipeline", "Starts a pipeline, and succeeds when all its nodes run.", Command.Start::new),
                NodeType.of(
                        "RequestCapture",
                        "Asks a pipeline for one capture, tagged with keys' values.",
                        RequestCapture::new),
                NodeType.of(
                        "PipelineHealthy",
                        "Succeeds while heartbeats are fresh and every node runs.",
                        PipelineHealthy::new),
                NodeType.of(
                        "RestartFailedNodes", "Restarts a pipeline's failed and stuck nodes.", Command.Restart::new),
                NodeType.of(
                        "DrainPipeline",
                        "Stops a pipeline, and succeeds when all its queues are done.",
                        Command.Drain::new));
    }
}
