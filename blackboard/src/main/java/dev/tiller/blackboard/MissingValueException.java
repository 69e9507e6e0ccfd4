package dev.tiller.blackboard;

/** A read of a key that holds no value, or of an attribute that its value lacks. Nothing stands in for missing data. */
public final class MissingValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that names the place, the cause and the mend. */
    public MissingValueException(String message) {
        super(message);
    }
}
