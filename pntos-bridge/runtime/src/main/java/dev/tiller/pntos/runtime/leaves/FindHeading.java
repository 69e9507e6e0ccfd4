package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.DoubleReader;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;

/** Waits for alignment to know heading, and meanwhile tells the driver what it needs. */
final class FindHeading extends NavigationLeaf<FindHeading.Handles> {
    private final RealInput limitDeg =
            realInput("limit_deg", "The largest sigma of heading.").atLeast(0);
    private final RealInput maxTiltDeg = realInput(
                    "max_tilt_deg", "The largest sigma of roll and pitch at that moment.", 3)
            .atLeast(0);
    private boolean announced;
    private boolean found;
    private double sigmaDeg;

    record Handles(DoubleReader sigmaDeg, DoubleReader tiltDeg, WriteHandle<String> reason) {}

    @Override
    Handles connect(Wiring wiring) {
        Keys keys = Keys.of(wiring);
        return new Handles(
                keys.real(NavKey.HEADING_SIGMA), keys.real(NavKey.TILT_SIGMA), keys.textWriter(NavKey.INERTIAL_REASON));
    }

    @Override
    protected void initialise(Tick tick) {
        announced = false;
    }

    @Override
    protected Status update(Tick tick) {
        sigmaDeg = keys().sigmaDeg.orElse(NavKey.UNKNOWN_DEG);
        found = sigmaDeg <= limitDeg.get() && keys().tiltDeg.orElse(NavKey.UNKNOWN_DEG) <= maxTiltDeg.get();
        if (found || !announced) {
            announced = true;
            keys().reason.set(explain());
        }
        return found ? Status.SUCCESS : Status.RUNNING;
    }

    @Override
    protected String explain() {
        return found
                ? "aligned: heading is known to " + Say.against(sigmaDeg, limitDeg.get(), "deg")
                : "heading is missing, and driving will supply it: sigma "
                        + Say.against(sigmaDeg, limitDeg.get(), "deg");
    }
}
