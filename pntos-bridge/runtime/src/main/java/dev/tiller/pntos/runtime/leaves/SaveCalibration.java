package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.BooleanWriter;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;

/** Asks for a save after each unbroken interval, so that only a settled filter is saved. */
final class SaveCalibration extends NavigationLeaf<BooleanWriter> {
    private final RealInput everyS = realInput("every_s", "The interval.").atLeast(1);
    private long sinceNanos;

    @Override
    BooleanWriter connect(Wiring wiring) {
        return Keys.of(wiring).flagWriter(NavKey.SAVE_CALIBRATION);
    }

    @Override
    protected void initialise(Tick tick) {
        sinceNanos = tick.nanos();
    }

    @Override
    protected Status update(Tick tick) {
        if (secondsSince(sinceNanos, tick) >= everyS.get()) {
            sinceNanos = tick.nanos();
            keys().set(true);
        }
        return Status.RUNNING;
    }

    @Override
    protected String explain() {
        return "saves every " + Say.number(everyS.get()) + " s";
    }
}
