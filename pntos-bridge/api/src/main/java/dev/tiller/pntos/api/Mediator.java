package dev.tiller.pntos.api;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.Registry;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A plugin's way to the rest of the system. Any thread may call it. */
public interface Mediator {
    /** The registry, with this plugin's identifier as the writer of each batch. */
    Registry registry();

    /** The same store with its other face, for what pntOS has no words for: declared keys, handles and clients. */
    Blackboard blackboard();

    /** Lists the solutions on offer, as {@link OrchestrationPlugin#filterDescriptions} does. */
    List<String> filterDescriptions();

    /** Asks for solutions at given times, as {@link OrchestrationPlugin#requestSolutions} does. */
    List<Optional<Message>> requestSolutions(List<Long> timesNanos, @Nullable String filterDescription);

    /** Hands a sensor's message to the system. Its source is the channel that it came on. */
    void processMessage(Message message);

    /**
     * Sends a message out.
     *
     * @param message what to send
     * @param transport the identifier of one transport, or null for all
     * @param destination a channel, or null for the transport's own choice
     */
    void broadcast(Message message, @Nullable String transport, @Nullable String destination);

    /** Passes a line to the logging plugins, under this plugin's identifier. */
    void log(LoggingLevel level, String message);
}
