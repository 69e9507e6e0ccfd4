package dev.tiller.pntos.navigation.earth.internal;

import dev.tiller.pntos.aspn.Vector3;

/**
 * WGS 84 at one place. All its terms share one sine, cosine and root, which would otherwise be a third of an inertial's
 * step. Constants and formulas: NIMA TR8350.2, chapters 3 and 4.
 */
public final class LocalEarth {
    public static final double EARTH_RATE_RADPS = 7.292115e-5;

    private static final double SEMI_MAJOR_AXIS_M = 6_378_137.0;
    private static final double FLATTENING = 1 / 298.257223563;
    private static final double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);
    private static final double EQUATOR_GRAVITY_MPS2 = 9.7803253359;
    private static final double SOMIGLIANA_K = 0.00193185265241;
    private static final double CENTRIFUGAL_RATIO = 0.00344978650684;

    private final double sin;
    private final double cos;
    private final double heightM;
    /** The transverse radius of curvature over the semi-major axis. */
    private final double bulge;

    public LocalEarth(double latitudeRad, double heightM) {
        this.heightM = heightM;
        sin = Math.sin(latitudeRad);
        cos = Math.cos(latitudeRad);
        bulge = 1 / Math.sqrt(1 - ECCENTRICITY_SQUARED * sin * sin);
    }

    public double sinLatitude() {
        return sin;
    }

    public double cosLatitude() {
        return cos;
    }

    /** The radius of curvature for northward motion at this height. */
    public double meridianRadiusM() {
        return SEMI_MAJOR_AXIS_M * (1 - ECCENTRICITY_SQUARED) * bulge * bulge * bulge + heightM;
    }

    /** The radius of curvature for eastward motion at this height. */
    public double transverseRadiusM() {
        return SEMI_MAJOR_AXIS_M * bulge + heightM;
    }

    /** The distance from the Earth's axis: metres for each radian of longitude. */
    public double parallelRadiusM() {
        return transverseRadiusM() * cos;
    }

    public double gravityMps2() {
        double surface = EQUATOR_GRAVITY_MPS2 * (1 + SOMIGLIANA_K * sin * sin) * bulge;
        double radii = heightM / SEMI_MAJOR_AXIS_M;
        double slope = 2 * (1 + FLATTENING + CENTRIFUGAL_RATIO - 2 * FLATTENING * sin * sin);
        return surface * (1 - slope * radii + 3 * radii * radii);
    }

    public Vector3 earthRateNed() {
        return new Vector3(EARTH_RATE_RADPS * cos, 0, -EARTH_RATE_RADPS * sin);
    }

    public Vector3 transportRateNed(Vector3 velocityNedMps) {
        double aboutNorth = velocityNedMps.y() / transverseRadiusM();
        return new Vector3(aboutNorth, -velocityNedMps.x() / meridianRadiusM(), -aboutNorth * sin / cos);
    }
}
