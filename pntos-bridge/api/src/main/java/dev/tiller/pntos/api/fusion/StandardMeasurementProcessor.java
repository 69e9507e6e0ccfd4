package dev.tiller.pntos.api.fusion;

import dev.tiller.blackboard.Message;
import java.util.List;
import java.util.Optional;

/** Relates one kind of message to the states of some blocks. */
public interface StandardMeasurementProcessor {
    /** Names the processor, uniquely in its engine. */
    String label();

    /** The real or virtual blocks whose states, end to end in this order, are the columns of each model. */
    List<String> stateBlockLabels();

    /** Takes what the model depends on besides the states, such as the inertial's solution. */
    default void receiveAuxData(List<Message> aux) {}

    /** Models one message, or returns empty if it is of no use. The measurement may then be fused or only watched. */
    Optional<StandardMeasurementModel> generateModel(Message message, StateView states);

    /** Returns a processor that shares nothing changeable with this one; an immutable processor returns itself. */
    StandardMeasurementProcessor copy();
}
