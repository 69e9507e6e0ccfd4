package dev.tiller.bt;

/** What a node answered when it was last ticked. */
public enum Status {
    /** Never ticked, or halted since. No tick returns this. */
    IDLE,
    /** Started and not finished: tick again. */
    RUNNING,
    /** Finished, and did what it is for. */
    SUCCESS,
    /** Finished without doing what it is for. */
    FAILURE,
    /** Did not apply. Sequences and fallbacks pass over a skipped child. */
    SKIPPED;

    /** Whether this is SUCCESS or FAILURE. */
    public boolean isCompleted() {
        return this == SUCCESS || this == FAILURE;
    }
}
