package dev.tiller.pntos.api;

import dev.tiller.blackboard.Registry;
import org.jspecify.annotations.Nullable;

/** Supplies the key-value store that all plugins share. */
public interface RegistryPlugin extends Plugin {
    /** Returns a registry, filled from {@code initialConfig} (in a form that the plugin documents) if there is one. */
    Registry newRegistry(@Nullable String initialConfig);
}
