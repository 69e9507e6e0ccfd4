package dev.tiller.pntos.api.initialization;

import dev.tiller.pntos.api.Plugin;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes initialisation strategies. */
public interface InitializationPlugin extends Plugin {
    /** Whether it makes strategies of this contract, such as {@link InertialInitializationStrategy}. */
    boolean supportsInitialization(Class<? extends CommonInitializationStrategy> type);

    /** Makes a strategy with the settings of a registry group, or returns empty if the type is not supported. */
    <T extends CommonInitializationStrategy> Optional<T> newInitializationStrategy(
            Class<T> type, @Nullable String configGroup);
}
