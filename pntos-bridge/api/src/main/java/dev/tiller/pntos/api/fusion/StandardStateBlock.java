package dev.tiller.pntos.api.fusion;

import dev.tiller.blackboard.Message;
import java.util.List;

/** Some states, and how they move through time. */
public interface StandardStateBlock {
    /** Names the block, uniquely in its engine. */
    String label();

    /** How many states the block has; it never changes. */
    int numStates();

    /** Takes what the dynamics depend on besides the states, such as the inertial's solution. */
    default void receiveAuxData(List<Message> aux) {}

    /** Describes the step between two times. Looking ahead calls this too, so it must leave the block as it was. */
    StandardDynamicsModel generateDynamics(StateView states, long fromNanos, long toNanos);

    /** Returns a block that shares nothing changeable with this one; an immutable block returns itself. */
    StandardStateBlock copy();
}
