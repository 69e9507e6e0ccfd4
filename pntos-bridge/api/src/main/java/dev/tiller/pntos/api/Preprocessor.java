package dev.tiller.pntos.api;

import dev.tiller.blackboard.Message;
import java.util.List;

/** Changes, drops or multiplies one sensor's messages on their way to the orchestration. */
@FunctionalInterface
public interface Preprocessor {
    /** Returns what goes on in the message's place: usually one message, and none to drop it. */
    List<Message> process(Message message);
}
