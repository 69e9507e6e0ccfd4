package dev.tiller.blackboard;

import org.jspecify.annotations.Nullable;

/** Permanent values that did not reach the disk. The live values stand, and so does all that was saved before. */
public final class SaveException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes a message that names the file or key, the cause and the mend. */
    public SaveException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
