package dev.tiller.pntos.api.fusion;

import dev.tiller.pntos.api.Plugin;
import java.util.Optional;

/** Makes fusion engines. */
public interface FusionPlugin extends Plugin {
    /** Whether it makes engines of this contract, such as {@link StandardFusionEngine}. */
    boolean supportsEngine(Class<?> type);

    /** Makes an empty engine, or returns empty if the type is not supported. */
    <T> Optional<T> newFusionEngine(Class<T> type);
}
