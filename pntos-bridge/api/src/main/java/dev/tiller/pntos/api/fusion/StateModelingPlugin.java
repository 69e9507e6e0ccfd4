package dev.tiller.pntos.api.fusion;

import dev.tiller.pntos.api.Plugin;
import java.util.Optional;

/** Offers state blocks and measurement processors: the way to bring a new sensor into the filter. */
public interface StateModelingPlugin extends Plugin {
    /** Whether it makes providers of this contract, such as {@link StandardStateModelProvider}. */
    boolean supportsProvider(Class<?> type);

    /** Makes a provider, or returns empty if the type is not supported. */
    <T> Optional<T> newStateModelProvider(Class<T> type);
}
