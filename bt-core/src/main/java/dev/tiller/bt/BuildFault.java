package dev.tiller.bt;

/**
 * One thing wrong with a node, found while its tree was built.
 *
 * @param node where it is
 * @param rule a stable name for the kind of fault: unknown-port, missing-port, bad-literal, type-conflict,
 *     exclusive-key, child-count, limit, wiring, or one that a node chose
 * @param cause what is wrong, as a sentence
 * @param mend what to do about it; empty if the cause says so already
 */
public record BuildFault(Node node, String rule, String cause, String mend) {
    /** File, line, node, cause and mend on one line. */
    public String message() {
        return (Reasons.place(node) + ": " + cause + " " + mend).strip();
    }
}
