package dev.tiller.blackboard;

import dev.tiller.blackboard.input.InputException;

/** Parts that do not fit together, found before any tick: two types for one key, a second exclusive writer, a bad path. */
public final class WiringException extends InputException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that names the place, the cause and the mend. */
    public WiringException(String message) {
        super(message);
    }
}
