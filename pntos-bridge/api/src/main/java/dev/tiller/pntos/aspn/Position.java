package dev.tiller.pntos.aspn;

/**
 * ASPN's {@code measurement_position}, in its geodetic frame.
 *
 * @param header where it comes from
 * @param timeNanos when it held
 * @param latitudeRad WGS 84 geodetic latitude, positive north
 * @param longitudeRad longitude, positive east
 * @param heightM height above the ellipsoid
 * @param covariance north, east and down, in m²
 */
public record Position(
        Header header, long timeNanos, double latitudeRad, double longitudeRad, double heightM, Covariance covariance)
        implements AspnMessage {
    @Override
    public Position withTime(long timeNanos) {
        return new Position(header, timeNanos, latitudeRad, longitudeRad, heightM, covariance);
    }
}
