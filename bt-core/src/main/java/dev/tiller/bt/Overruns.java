package dev.tiller.bt;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Warns when a tick takes longer than its period, naming the slowest leaf, and when a tick is skipped. A {@link Runner}
 * has one; add it yourself to a tree that something else paces.
 */
public final class Overruns implements TreeObserver {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final long periodNanos;
    private final LongSupplier stopwatch;
    private final Consumer<String> warnings;
    private long tickStartNanos;
    private long leafStartNanos;
    private long slowestNanos;
    private @Nullable Node leaf;
    private @Nullable Node slowest;
    private boolean hasWarned;
    private long warnedNanos;
    private int unreported;

    /**
     * Gives at most one warning in ten seconds of the stopwatch, and counts the rest.
     *
     * @param periodNanos the time that a tick may take; 0 for no limit
     */
    public Overruns(long periodNanos, LongSupplier stopwatch, Consumer<String> warnings) {
        this.periodNanos = periodNanos;
        this.stopwatch = stopwatch;
        this.warnings = warnings;
    }

    @Override
    public void tickStarted(Tick tick) {
        slowest = null;
        slowestNanos = -1;
        tickStartNanos = stopwatch.getAsLong();
    }

    @Override
    public void nodeEntered(Node node) {
        if (node.children.length == 0) {
            leaf = node;
            leafStartNanos = stopwatch.getAsLong();
        }
    }

    @Override
    public void nodeTicked(Node node, Status status) {
        if (node == leaf) {
            leaf = null;
            long tookNanos = stopwatch.getAsLong() - leafStartNanos;
            if (tookNanos > slowestNanos) {
                slowest = node;
                slowestNanos = tookNanos;
            }
        }
    }

    @Override
    public void tickEnded(Tick tick, Status status) {
        long tookNanos = stopwatch.getAsLong() - tickStartNanos;
        if (periodNanos > 0 && tookNanos > periodNanos && mayWarn()) {
            warn("Tick " + tick.number() + " took " + millis(tookNanos) + " of a " + millis(periodNanos) + " period"
                    + (slowest == null ? "." : "; " + Reasons.place(slowest) + " took " + millis(slowestNanos) + "."));
        }
    }

    @Override
    public void tickSkipped(String why) {
        if (mayWarn()) {
            warn("A tick was skipped: " + why);
        }
    }

    private boolean mayWarn() {
        long now = stopwatch.getAsLong();
        if (hasWarned && now - warnedNanos < QUIET_NANOS) {
            unreported++;
            return false;
        }
        hasWarned = true;
        warnedNanos = now;
        return true;
    }

    private void warn(String message) {
        warnings.accept(unreported == 0 ? message : message + " (" + unreported + " more since the last warning.)");
        unreported = 0;
    }

    private static String millis(long nanos) {
        return Math.round(nanos / 1e5) / 10.0 + " ms";
    }
}
