package dev.tiller.blackboard;

/** What a client may do with a key. */
public enum Access {
    /** May read. */
    READ,
    /** May read and write, beside other writers. */
    WRITE,
    /** May read and write, and nobody else may write: no client, plugin, script or remote peer. */
    EXCLUSIVE_WRITE
}
