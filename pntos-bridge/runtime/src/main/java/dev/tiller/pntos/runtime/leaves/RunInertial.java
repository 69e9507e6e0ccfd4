package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.BooleanReader;
import dev.tiller.blackboard.BooleanWriter;
import dev.tiller.blackboard.ReadHandle;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Outcome;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.controller.Sensors;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;

/** Starts the inertial from the present alignment, and drops it on ending. */
final class RunInertial extends NavigationLeaf<RunInertial.Handles> {
    private final RealInput deadlineS = realInput("deadline_s", "How long the inertial may take to start.", 1)
            .atLeast(0);
    private long startNanos;
    private long realignSeen;
    private long runningSeen;
    private String reason = "";

    record Handles(
            BooleanWriter command,
            WriteHandle<String> reason,
            BooleanReader running,
            ReadHandle<String> stoppedBecause,
            BooleanReader imuHealthy,
            ReadHandle<String> imuReason,
            BooleanReader realign,
            ReadHandle<String> diverged) {}

    @Override
    Handles connect(Wiring wiring) {
        Keys keys = new Keys(wiring, Sensors.IMU);
        return new Handles(
                keys.flagWriter(NavKey.RUN_INERTIAL),
                keys.textWriter(NavKey.INERTIAL_REASON),
                keys.flag(NavKey.RUNNING),
                keys.text(NavKey.STOPPED_BECAUSE),
                keys.flag(NavKey.HEALTHY),
                keys.text(NavKey.HEALTH_REASON),
                keys.flag(NavKey.REALIGN),
                keys.text(NavKey.DIVERGED));
    }

    @Override
    protected void initialise(Tick tick) {
        startNanos = tick.nanos();
        realignSeen = keys().realign.sequence();
        runningSeen = keys().running.sequence();
        reason = "the inertial navigates until the IMU is lost or the operator asks to realign";
        keys().command.set(true);
    }

    @Override
    protected Status update(Tick tick) {
        Handles keys = keys();
        if (keys.realign.sequence() != realignSeen && keys.realign.orElse(false)) {
            return fail("the operator asked to realign");
        }
        if (!keys.running.orElse(false)) {
            if (keys.running.sequence() != runningSeen) {
                return fail(Keys.orElse(keys.stoppedBecause, "the inertial stopped"));
            }
            double waitedS = secondsSince(startNanos, tick);
            if (waitedS > deadlineS.get()) {
                return fail("the inertial has not started after " + Say.against(waitedS, deadlineS.get(), "s"));
            }
        }
        return keys.imuHealthy.orElse(false)
                ? Status.RUNNING
                : fail(Keys.orElse(keys.imuReason, "imu is not supervised"));
    }

    private Status fail(String why) {
        reason = why;
        keys().reason.set(why);
        return Status.FAILURE;
    }

    @Override
    protected void terminate(Outcome outcome) {
        if (outcome == Outcome.HALTED) {
            keys().reason
                    .set(keys().diverged.ageNanos() == 0 ? keys().diverged.get() : "the mission stopped the inertial");
        }
        keys().command.set(false);
    }

    @Override
    protected String explain() {
        return reason;
    }
}
