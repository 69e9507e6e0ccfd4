package dev.tiller.demos.winch;

import dev.tiller.bt.Leaf;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.RealOutput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Pays out cable at a steady speed. */
final class PayOut extends Leaf {
    private final RealInput lengthM = realInput("length_m", "How much cable to pay out.");
    private final RealInput speedMps = realInput("speed_mps", "How fast.", 0.5);
    private final RealOutput paidM = realOutput("paid_m", "How much is out so far.");
    private long startNanos;

    @Override
    protected void initialise(Tick tick) {
        startNanos = tick.nanos();
    }

    @Override
    protected Status update(Tick tick) {
        double paid = Math.min(lengthM.get(), speedMps.get() * (tick.nanos() - startNanos) / 1e9);
        paidM.set(paid);
        return paid < lengthM.get() ? Status.RUNNING : Status.SUCCESS;
    }
}
