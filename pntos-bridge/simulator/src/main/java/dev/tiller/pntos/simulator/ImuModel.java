package dev.tiller.pntos.simulator;

import dev.tiller.pntos.aspn.Imu;

/**
 * A simulated IMU, whose axes are the platform's.
 *
 * @param kind whether it integrates or samples
 * @param rateHz messages a second
 * @param accelNoise velocity random walk, in m/s/√s
 * @param gyroNoise angle random walk, in rad/√s
 * @param accelBiasMps2 the standard deviation of each accelerometer's constant bias
 * @param gyroBiasRadps the standard deviation of each gyro's constant bias
 * @param vibrationMps2 RMS shaking by road and engine at speed, which fades towards a stop; 0 is a road of glass
 */
public record ImuModel(
        Imu.Kind kind,
        double rateHz,
        double accelNoise,
        double gyroNoise,
        double accelBiasMps2,
        double gyroBiasRadps,
        double vibrationMps2) {
    /** An industrial MEMS unit on an ordinary road. */
    public static final ImuModel INDUSTRIAL = new ImuModel(Imu.Kind.INTEGRATED, 100, 0.0015, 7e-5, 0.03, 0.001, 0.3);

    /** A unit with no errors, on a perfect road. */
    public static final ImuModel PERFECT = new ImuModel(Imu.Kind.INTEGRATED, 100, 0, 0, 0, 0, 0);

    /** Refuses a rate that is not above zero. */
    public ImuModel {
        Sensor.requireRate(rateHz);
    }

    /** Returns the same unit, reporting in another way. */
    public ImuModel reporting(Imu.Kind kind, double rateHz) {
        return new ImuModel(kind, rateHz, accelNoise, gyroNoise, accelBiasMps2, gyroBiasRadps, vibrationMps2);
    }

    /** Returns the same unit on a rougher or smoother road. */
    public ImuModel shaken(double vibrationMps2) {
        return new ImuModel(kind, rateHz, accelNoise, gyroNoise, accelBiasMps2, gyroBiasRadps, vibrationMps2);
    }
}
