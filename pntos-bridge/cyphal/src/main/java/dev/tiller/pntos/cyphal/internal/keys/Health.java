package dev.tiller.pntos.cyphal.internal.keys;

/** How well a node says it is, best first. */
public enum Health {
    NOMINAL,
    ADVISORY,
    CAUTION,
    WARNING
}
