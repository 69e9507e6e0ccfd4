package dev.tiller.blackboard;

import org.jspecify.annotations.Nullable;

/**
 * One item of the activity stream.
 *
 * @param type what happened
 * @param path the key, after remapping
 * @param clientName the client's name, or a plugin's identifier
 * @param clientId tells clients of one name apart
 * @param previous the value that a {@code WRITE} replaced; otherwise null
 * @param current the value that was read, written or left standing; otherwise null
 * @param nanos mission time
 * @param tick the tick during or after which it happened
 */
public record Activity(
        ActivityType type,
        String path,
        String clientName,
        int clientId,
        @Nullable Object previous,
        @Nullable Object current,
        long nanos,
        long tick) {}
