package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.DoubleReader;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;

/**
 * The time in which an alignment is still in doubt. A wrong heading shows only when the velocity changes, so a change
 * that the fixes agreed with throughout proves it, and a steady cruise proves nothing.
 */
final class Probation {
    private final DoubleReader speedMps;
    private final DoubleReader headingDeg;
    private double firstNorthMps = Double.NaN;
    private double firstEastMps;
    private double changedMps;
    private boolean proven;

    Probation(Keys keys) {
        speedMps = keys.real(NavKey.SPEED);
        headingDeg = keys.real(NavKey.HEADING);
    }

    void restart() {
        firstNorthMps = Double.NaN;
        changedMps = 0;
        proven = false;
    }

    /** Hears of a fix that agreed. A change counts from the fix after it, which has had time to object. */
    void agreed(double proofMps) {
        proven |= changedMps >= proofMps;
        double headingRad = Math.toRadians(headingDeg.orElse(0));
        double northMps = speedMps.orElse(0) * Math.cos(headingRad);
        double eastMps = speedMps.orElse(0) * Math.sin(headingRad);
        if (Double.isNaN(firstNorthMps)) {
            firstNorthMps = northMps;
            firstEastMps = eastMps;
        }
        changedMps = Math.hypot(northMps - firstNorthMps, eastMps - firstEastMps);
    }

    /** Hears of a fix that did not agree: the proof has to start again. */
    void disagreed() {
        firstNorthMps = Double.NaN;
        changedMps = 0;
    }

    boolean isPassed() {
        return proven;
    }
}
