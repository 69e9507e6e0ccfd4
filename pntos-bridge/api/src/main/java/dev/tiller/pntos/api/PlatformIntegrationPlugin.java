package dev.tiller.pntos.api;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The logic of one platform: its modes, its commands and its outputs. A Tiller mission runs as one. */
public interface PlatformIntegrationPlugin extends Plugin {
    /**
     * Takes second place in control, once the controller has initialised everything.
     *
     * @param plugins the initialised plugins
     * @param resources as given to the controller
     * @param initialConfig as given to the controller
     */
    void takeControl(List<Plugin> plugins, Map<String, String> resources, @Nullable String initialConfig);
}
