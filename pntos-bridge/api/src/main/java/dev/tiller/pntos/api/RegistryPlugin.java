package dev.tiller.pntos.api;

import dev.tiller.blackboard.Registry;
import org.jspecify.annotations.Nullable;

/**
 * Supplies the key-value store that all plugins share. A mission ticks on that store too, so a run takes only a
 * registry that is a face of a {@link dev.tiller.blackboard.Blackboard}.
 */
public interface RegistryPlugin extends Plugin {
    /**
     * Returns a registry, filled from {@code initialConfig} (in a form that the plugin documents) if there is one. It
     * is called before {@link #initPlugin}, because every mediator is made from the result.
     */
    Registry newRegistry(@Nullable String initialConfig);
}
