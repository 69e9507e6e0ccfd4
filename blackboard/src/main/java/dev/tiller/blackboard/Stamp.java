package dev.tiller.blackboard;

/**
 * When a value was written, and by whom.
 *
 * @param nanos mission time
 * @param tick the tick during or after which it was written
 * @param sequence how many writes the key has had, this one included
 * @param writer the client's name, or a plugin's identifier
 */
public record Stamp(long nanos, long tick, long sequence, String writer) {}
