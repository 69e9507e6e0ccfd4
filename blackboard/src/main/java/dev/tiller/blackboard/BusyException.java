package dev.tiller.blackboard;

/** A wait for a group that passed its limit. The message names who held it. */
public final class BusyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that names the place, the cause and the mend. */
    public BusyException(String message) {
        super(message);
    }
}
