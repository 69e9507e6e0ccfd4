package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.fusion.UpdateResult;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Pva;
import java.util.Optional;

/** Whatever makes the solution at present: the inertial filter, or without it a track through the fixes. */
interface Navigator {
    /** Compares a measurement with the solution, and fuses it if the source admits it. Empty if it cannot compare. */
    Optional<UpdateResult> update(Source source, Message message, AspnMessage measurement);

    /** Believes a measurement whatever it says. Empty if it cannot. */
    Optional<UpdateResult> resetTo(Source source, Message message, AspnMessage measurement);

    /** The solution with its covariance; asking changes nothing. */
    Optional<Pva> solution(long nanos);

    /** Whether the solution's own speed and acceleration allow that the platform stands still. */
    boolean mayBeStill(double maxSpeedMps, double maxAccelerationMps2);
}
