package dev.tiller.pntos.cyphal.internal.node;

import dev.tiller.pntos.cyphal.internal.uavcan.Heartbeat;
import dev.tiller.pntos.cyphal.internal.uavcan.NodeInfo;
import org.jspecify.annotations.Nullable;

/**
 * Another node, as last heard.
 *
 * @param id its node-ID
 * @param online whether its last heartbeat is less than three seconds old
 * @param heartbeat its last heartbeat
 * @param restarts how often it has started again since it was first heard
 * @param info who it is, or null until it has answered since its last start
 */
public record Peer(
        int id,
        boolean online,
        Heartbeat heartbeat,
        int restarts,
        @Nullable NodeInfo info) {}
