package dev.tiller.pntos.simulator;

import dev.tiller.pntos.aspn.Vector3;

/**
 * A simulated GNSS receiver. Like a real one, it claims only its white noise, and height is half as bad again.
 *
 * @param rateHz fixes a second, each a position and a velocity
 * @param noiseM the standard deviation of white noise, north and east
 * @param wanderM the standard deviation of an error that is correlated over five minutes
 * @param velocityNoiseMps the standard deviation of velocity's white noise
 * @param leverArmM where the antenna is: forward, right and down of the IMU
 * @param delayS how long after it held a fix is stamped and sent
 */
public record GnssModel(
        double rateHz, double noiseM, double wanderM, double velocityNoiseMps, Vector3 leverArmM, double delayS) {
    /** A single-point receiver with its antenna on the IMU. */
    public static final GnssModel STANDALONE = new GnssModel(1, 0.4, 1, 0.05, Vector3.ZERO, 0);

    /** Refuses a rate that is not above zero. */
    public GnssModel {
        Sensor.requireRate(rateHz);
    }

    /** Returns the same receiver, with its antenna elsewhere and its fixes late. */
    public GnssModel installed(Vector3 leverArmM, double delayS) {
        return new GnssModel(rateHz, noiseM, wanderM, velocityNoiseMps, leverArmM, delayS);
    }
}
