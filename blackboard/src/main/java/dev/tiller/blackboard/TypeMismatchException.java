package dev.tiller.blackboard;

/** A value that cannot become the wanted type without loss, or that the store cannot hold at all. */
public final class TypeMismatchException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that names the place, the cause and the mend. */
    public TypeMismatchException(String message) {
        super(message);
    }
}
