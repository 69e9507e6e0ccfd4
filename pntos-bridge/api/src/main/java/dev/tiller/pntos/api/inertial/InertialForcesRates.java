package dev.tiller.pntos.api.inertial;

import dev.tiller.pntos.aspn.Vector3;

/**
 * What an inertial felt, with known sensor errors taken out. pntOS defines one frame for these, so the names state it.
 *
 * @param timeNanos when this held; for an average, the middle of the span
 * @param forceNedMps2 specific force: north, east, down
 * @param rateBodyRadps turn rate against inertial space, about the IMU's axes
 */
public record InertialForcesRates(long timeNanos, Vector3 forceNedMps2, Vector3 rateBodyRadps) {
    /** The one frame that pntOS defines. */
    public InertialFrame frame() {
        return InertialFrame.NED;
    }
}
