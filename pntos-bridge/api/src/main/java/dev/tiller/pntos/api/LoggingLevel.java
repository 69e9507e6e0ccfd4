package dev.tiller.pntos.api;

/** How much a log line matters, gravest first. */
public enum LoggingLevel {
    /** Something failed, and somebody should look. */
    ERROR,
    /** Something unintended happened, which may be harmless. */
    WARN,
    /** News of normal work. */
    INFO,
    /** Detail for a plugin's author. */
    DEBUG
}
