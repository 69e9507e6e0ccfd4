package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.api.LoggingPlugin;
import dev.tiller.pntos.api.PlatformIntegrationPlugin;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.RegistryPlugin;
import dev.tiller.pntos.api.TransportPlugin;
import dev.tiller.pntos.api.UtilityPlugin;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** The plugins that were initialised. Each is shut down exactly once, whatever became of the run or of the others. */
final class StartedPlugins implements AutoCloseable {
    private final Switchboard switchboard;
    private final Deque<Plugin> started = new ArrayDeque<>();

    StartedPlugins(Switchboard switchboard) {
        this.switchboard = switchboard;
    }

    void start(List<Plugin> plugins, Map<String, String> resources) {
        for (Plugin plugin : plugins.stream()
                .sorted(Comparator.comparingInt(StartedPlugins::turnOf))
                .toList()) {
            initialise(plugin, resources);
            started.push(plugin);
            switchboard.connect(plugin);
        }
    }

    private void initialise(Plugin plugin, Map<String, String> resources) {
        try {
            plugin.initPlugin(resources.get(plugin.identifier()), switchboard.mediatorFor(plugin));
        } catch (InputException explained) {
            throw explained;
        } catch (RuntimeException thrown) {
            StackTraceElement[] trace = thrown.getStackTrace();
            throw new InputException(
                    "The plugin '" + plugin.identifier() + "' could not start: " + thrown
                            + (trace.length > 0 ? " at " + trace[0] : "")
                            + ". Mend it, or name it in /plugins/without.",
                    thrown);
        }
    }

    private static int turnOf(Plugin plugin) {
        if (plugin instanceof PlatformIntegrationPlugin) {
            return 4;
        } else if (plugin instanceof RegistryPlugin) {
            return 0;
        } else if (plugin instanceof LoggingPlugin && !(plugin instanceof UtilityPlugin)) {
            return 1;
        }
        return plugin instanceof TransportPlugin ? 2 : 3;
    }

    /** Shuts down the latest first. The first failure is thrown when all have had their turn. */
    @Override
    public void close() {
        RuntimeException first = null;
        while (!started.isEmpty()) {
            Plugin plugin = started.pop();
            switchboard.disconnect(plugin);
            try {
                plugin.shutdownPlugin();
            } catch (RuntimeException failure) {
                if (first == null) {
                    first = failure;
                } else {
                    first.addSuppressed(failure);
                }
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
