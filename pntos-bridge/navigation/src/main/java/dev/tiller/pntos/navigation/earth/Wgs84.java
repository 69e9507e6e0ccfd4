package dev.tiller.pntos.navigation.earth;

import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.internal.LocalEarth;

/** The WGS 84 ellipsoid and its normal gravity, after NIMA TR8350.2. */
public final class Wgs84 {
    /** How fast the Earth turns against the stars. */
    public static final double EARTH_RATE_RADPS = LocalEarth.EARTH_RATE_RADPS;

    private Wgs84() {}

    /** The radius of curvature for northward motion on the ellipsoid. */
    public static double meridianRadiusM(double latitudeRad) {
        return new LocalEarth(latitudeRad, 0).meridianRadiusM();
    }

    /** The radius of curvature for eastward motion on the ellipsoid. */
    public static double transverseRadiusM(double latitudeRad) {
        return new LocalEarth(latitudeRad, 0).transverseRadiusM();
    }

    /** Gravity along the ellipsoid's inward normal, centrifugal part included, at a height above the ellipsoid. */
    public static double gravityMps2(double latitudeRad, double heightM) {
        return new LocalEarth(latitudeRad, heightM).gravityMps2();
    }

    /** The Earth's rotation against inertial space, in rad/s about north, east and down. */
    public static Vector3 earthRateNed(double latitudeRad) {
        return new LocalEarth(latitudeRad, 0).earthRateNed();
    }

    /** How fast north-east-down turns against the Earth as it is carried along, in rad/s about its own axes. */
    public static Vector3 transportRateNed(double latitudeRad, double heightM, Vector3 velocityNedMps) {
        return new LocalEarth(latitudeRad, heightM).transportRateNed(velocityNedMps);
    }
}
