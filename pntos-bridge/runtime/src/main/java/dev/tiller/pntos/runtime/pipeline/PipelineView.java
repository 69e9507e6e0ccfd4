package dev.tiller.pntos.runtime.pipeline;

import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.ReadHandle;

/** A leaf's sight of one pipeline, with what it last saw kept for its reason. */
final class PipelineView {
    static final String PORT = "The pipeline's name, as in the group pipelines/NAME.";

    final PipelineKeys keys;
    final ReadHandle<String> state;
    private final ReadHandle<String> problem;
    private String seenState = "";
    private String seenProblem = "";

    PipelineView(Client client, String pipeline) {
        keys = new PipelineKeys(pipeline);
        state = client.reader(keys.state());
        problem = client.reader(keys.problem());
    }

    void look() {
        seenState = state.orElse("");
        seenProblem = problem.orElse("");
    }

    boolean saw(Phase phase) {
        return seenState.equals(phase.label());
    }

    boolean sawNothing() {
        return seenState.isEmpty();
    }

    String words() {
        if (sawNothing()) {
            return "no pipeline " + keys.pipeline() + " is configured";
        }
        return "pipeline " + keys.pipeline() + (seenProblem.isEmpty() ? " is " + seenState : ": " + seenProblem);
    }
}
