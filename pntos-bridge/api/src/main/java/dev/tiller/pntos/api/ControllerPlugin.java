package dev.tiller.pntos.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Owns a run: chooses its threads, gives each plugin a mediator and routes messages. Nobody initialises it. */
public interface ControllerPlugin extends Plugin {
    /**
     * Initialises the plugins, hands over to a {@link PlatformIntegrationPlugin} if there is one, and returns when the
     * run is over and the plugins are shut down.
     *
     * @param plugins all that the controller may use
     * @param resources where each plugin's files are, by identifier; a plugin may have no entry
     * @param initialConfig passed to {@link RegistryPlugin#newRegistry}
     */
    void takeControl(List<Plugin> plugins, Map<String, String> resources, @Nullable String initialConfig);
}
