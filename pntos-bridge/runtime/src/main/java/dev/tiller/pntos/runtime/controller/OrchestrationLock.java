package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.OrchestrationPlugin;
import dev.tiller.pntos.api.Plugin;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The run's orchestration plugin, if it has one, behind the lock that lets any thread ask it for solutions. */
final class OrchestrationLock {
    final Streams streams = new Streams();
    private @Nullable OrchestrationPlugin plugin;

    synchronized void start(OrchestrationPlugin chosen, List<Plugin> plugins) {
        chosen.initOrchestration(plugins, streams);
        plugin = chosen;
    }

    synchronized void stop() {
        plugin = null;
    }

    synchronized void process(Message message, boolean sequenced) {
        if (plugin != null) {
            plugin.processMessage(message, sequenced);
        }
    }

    synchronized List<String> filterDescriptions() {
        return plugin == null ? List.of() : plugin.filterDescriptions();
    }

    synchronized List<Optional<Message>> requestSolutions(List<Long> timesNanos, @Nullable String description) {
        return plugin == null
                ? Collections.nCopies(timesNanos.size(), Optional.empty())
                : plugin.requestSolutions(timesNanos, description);
    }
}
