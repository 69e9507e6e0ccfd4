package dev.tiller.pntos.runtime.pipeline;

/** The first node of a pipeline: a sensor's driver. It may block, and should give up when interrupted. */
@FunctionalInterface
public interface Producer {
    /**
     * Takes one capture. If this throws, the node has failed until it is restarted.
     *
     * @param request has no data yet, and the mission's tags as its metadata
     * @return the request with the data that was captured, and any more metadata
     */
    Capture capture(Capture request) throws Exception;

    /** Switches the sensor off. Called once: after the last capture, or after a failure. */
    default void cleanup() throws Exception {}
}
