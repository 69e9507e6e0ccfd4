package dev.tiller.pntos.simulator;

/**
 * How a platform is moving at one instant.
 *
 * @param speedMps along its track; negative in reverse
 * @param trackRad the direction of that track, clockwise from north
 * @param slideRad how far the nose points to the right of the track
 * @param climbMps upward speed, besides that of the road's slope
 * @param distanceM the signed distance covered so far
 */
record Course(double speedMps, double trackRad, double slideRad, double climbMps, double distanceM) {}
