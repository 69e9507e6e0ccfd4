package dev.tiller.pntos.cyphal.internal.keys;

/** What a node says it is doing. */
public enum Mode {
    OPERATIONAL,
    INITIALIZATION,
    MAINTENANCE,
    SOFTWARE_UPDATE
}
