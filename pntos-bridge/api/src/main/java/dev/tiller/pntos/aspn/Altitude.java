package dev.tiller.pntos.aspn;

/**
 * ASPN's {@code measurement_altitude}.
 *
 * @param header where it comes from
 * @param timeNanos when it held
 * @param reference the surface that it is measured from
 * @param altitudeM metres above that surface
 * @param varianceM2 the variance of its error
 */
public record Altitude(Header header, long timeNanos, Reference reference, double altitudeM, double varianceM2)
        implements AspnMessage {
    /** The surface of zero altitude. The order is that of ASPN's codes. */
    public enum Reference {
        /** The ground below. */
        AGL,
        /** Mean sea level. */
        MSL,
        /** The WGS 84 ellipsoid. */
        HAE
    }

    @Override
    public Altitude withTime(long timeNanos) {
        return new Altitude(header, timeNanos, reference, altitudeM, varianceM2);
    }
}
