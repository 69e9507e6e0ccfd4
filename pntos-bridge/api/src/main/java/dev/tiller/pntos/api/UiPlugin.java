package dev.tiller.pntos.api;

/** A display for developers and testers that sits inside the run. */
public interface UiPlugin extends Plugin {
    /** Whether the toolkit insists on the program's main thread. */
    default boolean requiresMainThread() {
        return false;
    }

    /** Runs the display until it closes. Called on the main thread, and only if {@link #requiresMainThread}. */
    default void runMainThread() {}
}
