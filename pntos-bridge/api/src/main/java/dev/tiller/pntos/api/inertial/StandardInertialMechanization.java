package dev.tiller.pntos.api.inertial;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.aspn.AspnMessage;
import java.util.List;
import java.util.Optional;

/** An inertial that integrates raw IMU messages, and that a filter can correct. */
public interface StandardInertialMechanization extends CommonInertial {
    /** The payloads that {@link #resetSolution} takes. */
    List<Class<? extends AspnMessage>> resetTypes();

    /**
     * Sets what the message holds of the solution, at the message's time. Later solutions follow from it.
     *
     * @throws IllegalArgumentException if the type is not taken or the time is too old
     */
    void resetSolution(Message message);

    /**
     * Replaces the errors that are taken out of the IMU's messages from a time on. They are totals, not increments.
     *
     * @throws IllegalArgumentException if the time is too old
     */
    void correctSensorErrors(long timeNanos, StandardInertialErrors errors);

    /** Returns the errors in force at a time, or empty if that is out of range. */
    Optional<StandardInertialErrors> sensorErrors(long timeNanos);
}
