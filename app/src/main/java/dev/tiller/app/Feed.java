package dev.tiller.app;

import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.runtime.controller.Pace;
import dev.tiller.pntos.simulator.Score;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** A source that has been opened for one run. */
interface Feed {
    Pace.Kind time();

    /** Whether the run gets the plugins that make a solution. */
    default boolean navigates() {
        return time() != Pace.Kind.WALL_CLOCK;
    }

    default List<Plugin> plugins() {
        return List.of();
    }

    /** Files that the run must not write over. */
    default List<Path> files() {
        return List.of();
    }

    /** How much of the input is done, from 0 to 1, if it has an end. */
    default OptionalDouble progress() {
        return OptionalDouble.empty();
    }

    default Optional<Score> score() {
        return Optional.empty();
    }
}
