package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.BooleanReader;
import dev.tiller.blackboard.DoubleReader;
import dev.tiller.blackboard.ReadHandle;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.controller.Sensors;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;

/** Waits for a healthy IMU, and for alignment to know which way is down. */
final class Level extends NavigationLeaf<Level.Handles> {
    private final RealInput limitDeg =
            realInput("limit_deg", "The largest sigma of roll and pitch.").atLeast(0);
    private boolean announced;
    private double sigmaDeg;

    record Handles(
            BooleanReader imuHealthy,
            ReadHandle<String> imuReason,
            DoubleReader sigmaDeg,
            WriteHandle<String> reason) {}

    @Override
    Handles connect(Wiring wiring) {
        Keys keys = new Keys(wiring, Sensors.IMU);
        return new Handles(
                keys.flag(NavKey.HEALTHY),
                keys.text(NavKey.HEALTH_REASON),
                keys.real(NavKey.TILT_SIGMA),
                keys.textWriter(NavKey.INERTIAL_REASON));
    }

    @Override
    protected void initialise(Tick tick) {
        announced = false;
    }

    @Override
    protected Status update(Tick tick) {
        if (!keys().imuHealthy.orElse(false)) {
            announced = false;
            String why = Keys.orElse(keys().imuReason, "imu is not supervised");
            if (!why.equals(keys().reason.peek())) {
                keys().reason.set(why);
            }
            sigmaDeg = NavKey.UNKNOWN_DEG;
            return Status.RUNNING;
        }
        sigmaDeg = keys().sigmaDeg.orElse(NavKey.UNKNOWN_DEG);
        if (sigmaDeg <= limitDeg.get()) {
            return Status.SUCCESS;
        }
        if (!announced) {
            announced = true;
            keys().reason.set("levelling: " + explain());
        }
        return Status.RUNNING;
    }

    @Override
    protected String explain() {
        return sigmaDeg < NavKey.UNKNOWN_DEG
                ? "tilt is known to " + Say.against(sigmaDeg, limitDeg.get(), "deg")
                : "tilt is not known yet (limit " + Say.number(limitDeg.get()) + " deg)";
    }
}
