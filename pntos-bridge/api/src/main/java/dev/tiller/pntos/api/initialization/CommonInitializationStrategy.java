package dev.tiller.pntos.api.initialization;

import dev.tiller.blackboard.Message;

/** Watches sensor messages until it can say where to start. */
public interface CommonInitializationStrategy {
    /** What the platform must do now for it to go on. */
    InitializationMotionNeeded motionNeeded();

    /** How far it has come. */
    InitializationStatus status();

    /** Takes one message, and ignores a type that it has no use for. */
    void processMessage(Message message);
}
