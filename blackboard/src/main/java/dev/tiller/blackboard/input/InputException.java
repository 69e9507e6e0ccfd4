package dev.tiller.blackboard.input;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message is for the user and reads {@code file:line: cause. Mend.} */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that already names the place, the cause and the mend. */
    public InputException(String message) {
        super(message);
    }

    /** Takes a complete message, and keeps the lower-level failure for debugging. */
    public InputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Puts the place in front of a cause and mend. Lines count from 1. */
    public static InputException at(String file, int line, String causeAndMend) {
        return new InputException(file + ":" + line + ": " + causeAndMend);
    }

    /** Reports several complete messages in one go, one a line. */
    public static InputException of(List<String> faults) {
        return new InputException(String.join("\n", faults));
    }
}
