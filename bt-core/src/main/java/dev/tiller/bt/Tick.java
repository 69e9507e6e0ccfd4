package dev.tiller.bt;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tick in progress. A tree reuses one object, so keep its values rather than the tick itself. */
public final class Tick {
    long nanos;
    long number;

    /** The tick's number, shifted to leave room for a status: a node keeps both with one store. */
    long stamp;

    int workLeft = Tree.MAX_WORK;
    boolean wakeUp;
    TreeObserver[] observers = {};
    final @Nullable Predicate<Timer> timerOracle;

    Tick(@Nullable Predicate<Timer> timerOracle) {
        this.timerOracle = timerOracle;
    }

    /** Mission time in nanoseconds, the same for every node of this tick. */
    public long nanos() {
        return nanos;
    }

    /** Counts the tree's ticks from 1. */
    public long number() {
        return number;
    }

    /**
     * Yields: if the root then returns RUNNING, the tree goes through again from the root within this same tick. That
     * lets guards higher up look between two steps that take no time.
     */
    public void wakeUp() {
        wakeUp = true;
    }

    void spend(int nodeTicks) {
        if (workLeft < nodeTicks) {
            throw Lifecycle.tooMuchWork();
        }
        workLeft -= nodeTicks;
    }

    void advance() {
        number++;
        stamp = number << Node.STATUS_BITS;
    }
}
