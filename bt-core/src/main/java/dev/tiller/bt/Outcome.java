package dev.tiller.bt;

/** How a started node came to its one end. */
public enum Outcome {
    /** It returned SUCCESS. */
    SUCCESS,
    /** It returned FAILURE. */
    FAILURE,
    /** It returned SKIPPED. */
    SKIPPED,
    /** It was stopped while running: pre-empted, displaced by a claim, pruned, or its tree was halted or closed. */
    HALTED,
    /** It, or a node below it, threw. */
    ERROR;

    static Outcome of(Status finished) {
        if (finished == Status.SUCCESS) {
            return SUCCESS;
        }
        return finished == Status.FAILURE ? FAILURE : SKIPPED;
    }
}
