package dev.tiller.pntos.navigation.earth;

import dev.tiller.pntos.aspn.Vector3;

/** The WGS 84 ellipsoid and its normal gravity. Constants and formulas: NIMA TR8350.2, chapters 3 and 4. */
public final class Wgs84 {
    /** How fast the Earth turns against the stars. */
    public static final double EARTH_RATE_RADPS = 7.292115e-5;

    private static final double SEMI_MAJOR_AXIS_M = 6_378_137.0;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
    private static final double EQUATOR_GRAVITY_MPS2 = 9.7803253359;
    private static final double SOMIGLIANA_K = 0.00193185265241;
    private static final double CENTRIFUGAL_RATIO = 0.00344978650684;

    private Wgs84() {}

    /** The radius of curvature for northward motion on the ellipsoid. */
    public static double meridianRadiusM(double latitudeRad) {
        double w = oneMinusE2Sin2(Math.sin(latitudeRad));
        return SEMI_MAJOR_AXIS_M * (1 - ECCENTRICITY_SQUARED) / (w * Math.sqrt(w));
    }

    /** The radius of curvature for eastward motion on the ellipsoid. */
    public static double transverseRadiusM(double latitudeRad) {
        return SEMI_MAJOR_AXIS_M / Math.sqrt(oneMinusE2Sin2(Math.sin(latitudeRad)));
    }

    /** Gravity along the ellipsoid's inward normal, centrifugal part included, at a height above the ellipsoid. */
    public static double gravityMps2(double latitudeRad, double heightM) {
        double sin = Math.sin(latitudeRad);
        double surface = EQUATOR_GRAVITY_MPS2 * (1 + SOMIGLIANA_K * sin * sin) / Math.sqrt(oneMinusE2Sin2(sin));
        double radii = heightM / SEMI_MAJOR_AXIS_M;
        double slope = 2 * (1 + FLATTENING + CENTRIFUGAL_RATIO - 2 * FLATTENING * sin * sin);
        return surface * (1 - slope * radii + 3 * radii * radii);
    }

    /** The Earth's rotation against inertial space, in rad/s about north, east and down. */
    public static Vector3 earthRateNed(double latitudeRad) {
        return new Vector3(EARTH_RATE_RADPS * Math.cos(latitudeRad), 0, -EARTH_RATE_RADPS * Math.sin(latitudeRad));
    }

    /** How fast north-east-down turns against the Earth as it is carried along, in rad/s about its own axes. */
    public static Vector3 transportRateNed(double latitudeRad, double heightM, Vector3 velocityNedMps) {
        double aboutNorth = velocityNedMps.y() / (transverseRadiusM(latitudeRad) + heightM);
        double aboutEast = -velocityNedMps.x() / (meridianRadiusM(latitudeRad) + heightM);
        return new Vector3(aboutNorth, aboutEast, -aboutNorth * Math.tan(latitudeRad));
    }

    private static double oneMinusE2Sin2(double sin) {
        return 1 - ECCENTRICITY_SQUARED * sin * sin;
    }
}
