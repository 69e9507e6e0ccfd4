package dev.tiller.pntos.api;

import dev.tiller.blackboard.Message;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns sensor messages into solutions, using fusion, inertial, initialisation and state modelling plugins. */
public interface OrchestrationPlugin extends Plugin {
    /**
     * Called once, after every plugin's {@link #initPlugin} and before any message.
     *
     * @param plugins the plugins to build on
     * @param streams where to say which messages should come at once, and which in order of time
     */
    void initOrchestration(List<Plugin> plugins, MessageStreamConfig streams);

    /**
     * Takes one preprocessed message.
     *
     * @param message the measurement and its channel
     * @param sequenced whether it was held back to be delivered in order of time
     */
    void processMessage(Message message, boolean sequenced);

    /**
     * Lists the solutions on offer, in upper snake case. The primary one contains {@code BEST}, one without jumps
     * {@code DEAD_RECKONING}, and each ends in its ASPN type and {@code _ESTIMATE}.
     */
    List<String> filterDescriptions();

    /**
     * Gives solutions at given times.
     *
     * @param timesNanos when each should be valid
     * @param filterDescription one of {@link #filterDescriptions}, or null for the best
     * @return one entry for each time, empty where there is no solution
     * @throws IllegalArgumentException if the description is not on offer
     */
    List<Optional<Message>> requestSolutions(List<Long> timesNanos, @Nullable String filterDescription);
}
