package dev.tiller.pntos.aspn;

/**
 * ASPN's {@code measurement_velocity}.
 *
 * @param header where it comes from
 * @param timeNanos when it held
 * @param frame the axes of the components
 * @param mps metres per second; NaN along an axis that was not measured
 * @param covariance of the measured components, in (m/s)²
 */
public record Velocity(Header header, long timeNanos, Frame frame, Vector3 mps, Covariance covariance)
        implements AspnMessage {
    /** The axes of a velocity. The order is that of ASPN's codes. */
    public enum Frame {
        /** Earth-centred inertial. */
        ECI,
        /** Earth-centred and Earth-fixed. */
        ECEF,
        /** North, east and down at the sensor. */
        NED,
        /** The sensor's own axes. */
        SENSOR
    }

    @Override
    public Velocity withTime(long timeNanos) {
        return new Velocity(header, timeNanos, frame, mps, covariance);
    }
}
