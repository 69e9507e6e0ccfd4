package dev.tiller.pntos.aspn;

/**
 * ASPN's {@code measurement_position_velocity_attitude}, in its geodetic frame: a whole navigation solution.
 *
 * @param header where it comes from
 * @param timeNanos when it held
 * @param latitudeRad WGS 84 geodetic latitude, positive north
 * @param longitudeRad longitude, positive east
 * @param heightM height above the ellipsoid
 * @param velocityNedMps velocity over the ground: north, east, down
 * @param attitude the rotation from the platform's frame to north-east-down
 * @param covariance position (m²), velocity ((m/s)²) and tilt (rad²), each north, east, down
 */
public record Pva(
        Header header,
        long timeNanos,
        double latitudeRad,
        double longitudeRad,
        double heightM,
        Vector3 velocityNedMps,
        Quaternion attitude,
        Covariance covariance)
        implements AspnMessage {
    @Override
    public Pva withTime(long timeNanos) {
        return new Pva(header, timeNanos, latitudeRad, longitudeRad, heightM, velocityNedMps, attitude, covariance);
    }

    /** Returns the same solution with another claim about its accuracy. */
    public Pva withCovariance(Covariance covariance) {
        return new Pva(header, timeNanos, latitudeRad, longitudeRad, heightM, velocityNedMps, attitude, covariance);
    }
}
