package dev.tiller.pntos.navigation.inertial;

import dev.tiller.pntos.api.inertial.InertialForcesRates;
import java.time.Duration;
import java.util.ArrayList;

/** The recent steps of an inertial, oldest first. It can be read and rewritten at any instant between them. */
final class History {
    private final ArrayList<Step> steps = new ArrayList<>();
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
        VectorSum force = new VectorSum();
        VectorSum turn = new VectorSum();
        double perNano = 1.0 / (toNanos - fromNanos);
        int index = indexAtOrBefore(fromNanos);
        for (long before = steps.get(index).timeNanos(); before < toNanos; ) {
            Step step = steps.get(++index);
            long start = Math.max(before, fromNanos);
            long end = Math.min(step.timeNanos(), toNanos);
            boolean whole = start == before && end == step.timeNanos();
            double share = (end - start) * perNano;
            force.add(
                    whole
                            ? step.meanForceNedMps2()
                            : step.forceNedMps2((step.timeNanos() - end + (end - start) / 2.0) / 1e9),
                    share);
            turn.add(step.rates().turnRadps(), share);
            before = step.timeNanos();
        }
        return new InertialForcesRates(fromNanos + (toNanos - fromNanos) / 2, force.total(), turn.total());
    }

    private Rates reportedAfter(int index) {
        return steps.get(Math.min(index + 1, steps.size() - 1)).raw();
    }

    private int indexAtOrBefore(long timeNanos) {
        int low = 0;
        int high = steps.size() - 1;
        if (steps.get(high).timeNanos() <= timeNanos) {
            return high;
        }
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
