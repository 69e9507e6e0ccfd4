package dev.tiller.pntos.runtime.pipeline;

/** A later node of a pipeline, which works on what the node before made. It may block, and should heed an interrupt. */
@FunctionalInterface
public interface Stage {
    /**
     * Works on one capture. If this throws, the node has failed until it is restarted.
     *
     * @return the data and metadata for the next node
     */
    Capture process(Capture capture) throws Exception;

    /** Releases what the stage holds. Called once: after the last capture, or after a failure. */
    default void cleanup() throws Exception {}
}
