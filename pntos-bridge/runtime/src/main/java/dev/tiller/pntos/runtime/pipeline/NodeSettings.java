package dev.tiller.pntos.runtime.pipeline;

import dev.tiller.blackboard.config.Setting;
import java.util.Optional;

/** What every node of a pipeline can be told, beside the settings of its type. */
record NodeSettings(
        @Setting(description = "The kind of producer or stage; by default, the node's name.")
        Optional<String> type,

        @Setting(description = "How many captures may wait for this node.", orElse = "16", min = 1, max = 100_000)
        int queue,

        @Setting(description = "What a full queue does: wait, drop_oldest or drop_newest.", orElse = "wait")
        Overflow overflow,

        @Setting(
                description = "How long one call may take, by the wall clock, before the node counts as stuck.",
                unit = "s",
                orElse = "10",
                min = 0.001,
                max = 86_400)
        double stuckAfterS) {
    enum Overflow {
        /** The node before waits for room. A tree cannot wait, so a request to a full producer is dropped. */
        WAIT,
        DROP_OLDEST,
        DROP_NEWEST
    }
}
