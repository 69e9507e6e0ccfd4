package dev.tiller.blackboard;

/** A read or write that the client did not register for, or a write to a key that is somebody else's alone. */
public final class AccessDeniedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that names the place, the cause and the mend. */
    public AccessDeniedException(String message) {
        super(message);
    }
}
