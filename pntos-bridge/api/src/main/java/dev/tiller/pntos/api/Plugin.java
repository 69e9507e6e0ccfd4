package dev.tiller.pntos.api;

import org.jspecify.annotations.Nullable;

/** What every plugin has: a name, a start and an end. pntOS calls it {@code CommonPlugin}. */
public interface Plugin {
    /** Names this plugin, uniquely in a run. The activity stream shows its writes under this name. */
    String identifier();

    /**
     * Called once, before anything but {@link #identifier} and {@link RegistryPlugin#newRegistry}. Keep the mediator
     * if you need it later.
     *
     * @param resources where the plugin's own files are, if the controller knows
     * @param mediator the way to the registry, the log and the other plugins
     */
    default void initPlugin(@Nullable String resources, Mediator mediator) {}

    /** Called once, last. Release everything; the mediator may not be used after this returns. */
    default void shutdownPlugin() {}
}
