package dev.tiller.cli;

/** The exit statuses that scripts rely on. */
final class ExitStatus {
    static final int DONE = 0;
    /** The mission failed, or faults were found. */
    static final int FAILED = 1;
    /** Bad usage or unusable input. */
    static final int UNUSABLE = 2;

    private ExitStatus() {}
}
