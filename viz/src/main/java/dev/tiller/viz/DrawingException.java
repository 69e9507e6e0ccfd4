package dev.tiller.viz;

import org.jspecify.annotations.Nullable;

/** Graphviz is missing, or could not draw. The message says what to install or change. Text and DOT never need it. */
public final class DrawingException extends RuntimeException {
    private static final long serialVersionUID = 1;

    DrawingException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    static DrawingException noEngine(Throwable cause) {
        return new DrawingException(
                "No Graphviz was found: `dot` is not on the PATH, and graphviz-java is absent or does not run on this"
                        + " machine. Install Graphviz (apt install graphviz, brew install graphviz, or"
                        + " https://graphviz.org/download/).",
                cause);
    }
}
