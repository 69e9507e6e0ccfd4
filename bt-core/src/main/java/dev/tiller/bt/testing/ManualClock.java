package dev.tiller.bt.testing;

import dev.tiller.bt.TickClock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** Mission time that moves only when told to. It starts at 0, and any thread may read it. */
public final class ManualClock implements TickClock {
    private final AtomicLong nanos = new AtomicLong();

    /** A clock at 0. */
    public ManualClock() {}

    /** Moves time forwards. */
    public void advance(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("Mission time cannot go back by " + time.negated() + ".");
        }
        nanos.addAndGet(time.toNanos());
    }

    @Override
    public long nanos() {
        return nanos.get();
    }
}
