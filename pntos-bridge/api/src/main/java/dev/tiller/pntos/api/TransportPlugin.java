package dev.tiller.pntos.api;

import dev.tiller.blackboard.Message;
import org.jspecify.annotations.Nullable;

/** Brings messages in from a network, a log or a simulator, and takes messages out. */
public interface TransportPlugin extends Plugin {
    /**
     * Starts passing messages to {@link Mediator#processMessage}. A transport whose input has an end delivers on the
     * calling thread, and returns at that end or when stopped.
     */
    void startListening();

    /** Stops delivering. Any thread may call it. */
    void stopListening();

    /** Sends a message on a channel; given null, the transport chooses where it goes, if anywhere. */
    void broadcast(Message message, @Nullable String channel);
}
