package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.Registry;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.LoggingPlugin;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.OrchestrationPlugin;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.TransportPlugin;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where the mediators of one run meet: the registry, the log, the transports and the orchestration. */
final class Switchboard {
    final OrchestrationLock orchestration = new OrchestrationLock();
    private final Blackboard board;
    private final Consumer<Message> inbound;
    private final List<LoggingPlugin> loggers = new CopyOnWriteArrayList<>();
    private final List<TransportPlugin> transports = new CopyOnWriteArrayList<>();
    private final Object sending = new Object();

    Switchboard(Blackboard board, Consumer<Message> inbound) {
        this.board = board;
        this.inbound = inbound;
    }

    /** From now on an initialised plugin gets log lines or broadcasts, if it is of such a kind. */
    void connect(Plugin plugin) {
        if (plugin instanceof LoggingPlugin logger) {
            loggers.add(logger);
        }
        if (plugin instanceof TransportPlugin transport) {
            transports.add(transport);
        }
    }

    void disconnect(Plugin plugin) {
        loggers.removeIf(plugin::equals);
        transports.removeIf(plugin::equals);
        if (plugin instanceof OrchestrationPlugin) {
            orchestration.stop();
        }
    }

    Mediator mediatorFor(Plugin plugin) {
        return new PluginMediator(plugin, board.registry(plugin.identifier()));
    }

    private final class PluginMediator implements Mediator {
        private final Plugin plugin;
        private final Registry registry;

        PluginMediator(Plugin plugin, Registry registry) {
            this.plugin = plugin;
            this.registry = registry;
        }

        @Override
        public Registry registry() {
            return registry;
        }

        @Override
        public Blackboard blackboard() {
            return board;
        }

        @Override
        public List<String> filterDescriptions() {
            return orchestration.filterDescriptions();
        }

        @Override
        public List<Optional<Message>> requestSolutions(List<Long> timesNanos, @Nullable String filterDescription) {
            return orchestration.requestSolutions(timesNanos, filterDescription);
        }

        @Override
        public void processMessage(Message message) {
            inbound.accept(message);
        }

        @Override
        public void broadcast(Message message, @Nullable String transport, @Nullable String destination) {
            boolean found = transport == null;
            synchronized (sending) {
                for (TransportPlugin candidate : transports) {
                    if (transport == null || transport.equals(candidate.identifier())) {
                        candidate.broadcast(message, destination);
                        found = true;
                    }
                }
            }
            if (!found) {
                throw new IllegalArgumentException("This run has no transport called " + transport + ".");
            }
        }

        @Override
        public void log(LoggingLevel level, String message) {
            for (LoggingPlugin logger : loggers) {
                logger.log(plugin.getClass(), plugin.identifier(), level, message);
            }
        }
    }
}
