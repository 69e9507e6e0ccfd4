package dev.tiller.pntos.runtime.pipeline;

/**
 * How one node is doing. Every capture that reached it is processed, dropped, or still in its queue.
 *
 * @param queueDepth the captures that wait, and the one in hand
 * @param failures how often it has thrown or been given up as stuck
 */
record Heartbeat(
        String node, Phase phase, long queueDepth, long processed, long dropped, long failures, String lastError) {}
