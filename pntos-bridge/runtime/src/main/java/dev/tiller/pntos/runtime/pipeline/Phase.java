package dev.tiller.pntos.runtime.pipeline;

import java.util.Locale;

/** The state of a node, or of a whole pipeline. */
enum Phase {
    STOPPED,
    STARTING,
    RUNNING,
    DRAINING,
    FAILED,
    STUCK;

    private final String label = name().toLowerCase(Locale.ROOT);

    /** As the state keys spell it. */
    String label() {
        return label;
    }
}
