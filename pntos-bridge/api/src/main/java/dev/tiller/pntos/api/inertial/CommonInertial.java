package dev.tiller.pntos.api.inertial;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.aspn.AspnMessage;
import java.util.List;
import java.util.Optional;

/** An inertial solution with a short memory. One that runs outside pntOS, an external inertial, offers just this. */
public interface CommonInertial {
    /** The payload of every solution that it returns. */
    Class<? extends AspnMessage> solutionType();

    /** The payloads that {@link #processMessage} takes. */
    List<Class<? extends AspnMessage>> inputTypes();

    /** Carries the solution forward by one message. */
    void processMessage(Message message);

    /** The oldest time that it remembers. */
    long earliestNanos();

    /** The time of the current solution. */
    long latestNanos();

    /** Whether it can answer for this time, until the next message. */
    default boolean isTimeInRange(long timeNanos) {
        return earliestNanos() <= timeNanos && timeNanos <= latestNanos();
    }

    /** Returns the newest solution. */
    Message currentSolution();

    /** Returns the best known solution at a time, or empty if that is out of range. */
    Optional<Message> solution(long timeNanos);

    /** Returns one entry for each time, empty where that is out of range. */
    List<Optional<Message>> solutions(List<Long> timesNanos, InertialSolutionRangeType type);

    /** Returns the corrected specific force and turn rate at a time, or empty if that is out of range. */
    Optional<InertialForcesRates> forcesAndRates(long timeNanos);

    /** Averages force and rate over the part of a span that is in range; empty if no part is. */
    Optional<InertialForcesRates> averageForcesAndRates(long fromNanos, long toNanos);
}
