package dev.tiller.pntos.aspn;

/**
 * ASPN's {@code measurement_IMU}: specific force and rotation against inertial space, along the sensor's axes.
 *
 * @param header where it comes from
 * @param timeNanos the instant of a sample, or the end of an integration
 * @param kind whether the vectors are increments or rates
 * @param accel m/s if integrated, m/s² if sampled; at rest it points up
 * @param gyro rad if integrated, rad/s if sampled
 */
public record Imu(Header header, long timeNanos, Kind kind, Vector3 accel, Vector3 gyro) implements AspnMessage {
    /** How the sensor reports. The order is that of ASPN's codes. */
    public enum Kind {
        /** Changes of velocity and angle over one period. */
        INTEGRATED,
        /** Specific force and turn rate at one instant. */
        SAMPLED
    }

    @Override
    public Imu withTime(long timeNanos) {
        return new Imu(header, timeNanos, kind, accel, gyro);
    }
}
