package dev.tiller.pntos.api.fusion;

import dev.tiller.pntos.api.Plugin;
import java.util.Optional;

/** Makes the arithmetic for fusion engines. */
public interface FusionStrategyPlugin extends Plugin {
    /** Whether it makes strategies of this contract, such as {@link StandardFusionStrategy}. */
    boolean supportsStrategy(Class<?> type);

    /** Makes a strategy with no states, or returns empty if the type is not supported. */
    <T> Optional<T> newFusionStrategy(Class<T> type);
}
