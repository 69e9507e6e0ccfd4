package dev.tiller.app;

import dev.tiller.bt.Tree;
import dev.tiller.pntos.aspn.Pva;
import java.util.OptionalDouble;

/** Hears of a run as it goes. Only {@link #message} is ever called from another thread than the run's. */
public interface RunListener {
    /** The tree is built and checked, and is about to tick for the first time. */
    default void started(Tree tree) {}

    /** A line for a person: a plugin's log message, a warning, or a choice that the run made. */
    default void message(String line) {}

    /** The mission entered a mode, or gave a new reason for it. */
    default void modeChanged(ModeChange change) {}

    /** A solution was published. */
    default void solution(Pva solution) {}

    /**
     * Called once a second of mission time.
     *
     * @param share how much of the input is done, from 0 to 1; empty if it has no known end
     */
    default void progress(double elapsedS, OptionalDouble share) {}
}
