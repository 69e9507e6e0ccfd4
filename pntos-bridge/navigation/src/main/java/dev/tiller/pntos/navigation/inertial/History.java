package dev.tiller.pntos.navigation.inertial;

import dev.tiller.pntos.api.inertial.InertialForcesRates;
import dev.tiller.pntos.aspn.Vector3;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** The recent steps of an inertial, oldest first. It can be read and rewritten at any instant between them. */
final class History {
    private final List<Step> steps = new ArrayList<>();
    private final long keptNanos;

    History(Step first, Duration kept) {
        steps.add(first);
        keptNanos = kept.toNanos();
    }

    Step oldest() {
        return steps.get(0);
    }

    Step newest() {
        return steps.get(steps.size() - 1);
    }

    void append(long timeNanos, Rates reported) {
        steps.add(newest().next(timeNanos, reported));
        // Forgetting in bulk keeps the cost of a step constant.
        if (timeNanos - oldest().timeNanos() > keptNanos + keptNanos / 4) {
            steps.subList(0, indexAtOrBefore(timeNanos - keptNanos)).clear();
        }
    }

    /** The step at a time that is not before the oldest. Past the newest, the last rates are held. */
    Step at(long timeNanos) {
        int index = indexAtOrBefore(timeNanos);
        Step before = steps.get(index);
        return before.timeNanos() == timeNanos ? before : before.next(timeNanos, reportedAfter(index));
    }

    /** As {@link #at}, but leaving out every reset and correction made after {@code sinceNanos}. */
    Step uncorrectedSince(long sinceNanos, long timeNanos) {
        Step step = at(sinceNanos);
        for (int i = indexAtOrBefore(sinceNanos) + 1; step.timeNanos() < timeNanos; i++) {
            step = step.next(
                    Math.min(steps.get(i).timeNanos(), timeNanos), steps.get(i).raw());
        }
        return step;
    }

    /** Puts a step in at its time, and works out all later ones again from it. */
    void rewriteFrom(Step changed) {
        int index = indexAtOrBefore(changed.timeNanos());
        if (steps.get(index).timeNanos() == changed.timeNanos()) {
            steps.set(index, changed);
        } else {
            steps.add(++index, changed);
        }
        for (int i = index + 1; i < steps.size(); i++) {
            steps.set(
                    i,
                    steps.get(i - 1).next(steps.get(i).timeNanos(), steps.get(i).raw()));
        }
    }

    /** Averages over a span that has some length and lies within the history. */
    InertialForcesRates average(long fromNanos, long toNanos) {
        Vector3 force = Vector3.ZERO;
        Vector3 turn = Vector3.ZERO;
        long start = fromNanos;
        for (int i = indexAtOrBefore(fromNanos) + 1; start < toNanos; i++) {
            Step step = steps.get(i);
            long end = Math.min(step.timeNanos(), toNanos);
            double share = (double) (end - start) / (toNanos - fromNanos);
            force = force.plus(step.forceNedMps2((step.timeNanos() - end + (end - start) / 2.0) / 1e9), share);
            turn = turn.plus(step.rates().turnRadps(), share);
            start = end;
        }
        return new InertialForcesRates(fromNanos + (toNanos - fromNanos) / 2, force, turn);
    }

    private Rates reportedAfter(int index) {
        return steps.get(Math.min(index + 1, steps.size() - 1)).raw();
    }

    private int indexAtOrBefore(long timeNanos) {
        int low = 0;
        int high = steps.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (steps.get(middle).timeNanos() <= timeNanos) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
