package dev.tiller.blackboard;

/** What happened to a key. These are py_trees' eight types. */
public enum ActivityType {
    /** A value was read. */
    READ,
    /** A key without a value got one. */
    INITIALISED,
    /** A value was replaced, perhaps by an equal one. */
    WRITE,
    /** A list, array or message was read by a client that registered only to write it. */
    ACCESSED,
    /** A read or write was refused. */
    ACCESS_DENIED,
    /** A read found no value. */
    NO_KEY,
    /** A write that was not to overwrite found a value, and left it. */
    NO_OVERWRITE,
    /** A value was removed, or was already absent when its removal was asked for. */
    UNSET
}
