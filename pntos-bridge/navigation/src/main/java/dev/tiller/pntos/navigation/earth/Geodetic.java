package dev.tiller.pntos.navigation.earth;

import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.internal.LocalEarth;

/**
 * A place on WGS 84. Offsets use the curvature at this place, so they suit distances of up to a few kilometres and
 * fail at the poles.
 *
 * @param latitudeRad geodetic latitude, positive north
 * @param longitudeRad longitude, positive east
 * @param heightM height above the ellipsoid
 */
public record Geodetic(double latitudeRad, double longitudeRad, double heightM) {
    /** Where a solution is. */
    public static Geodetic of(Pva pva) {
        return new Geodetic(pva.latitudeRad(), pva.longitudeRad(), pva.heightM());
    }

    /** Where a fix is. */
    public static Geodetic of(Position position) {
        return new Geodetic(position.latitudeRad(), position.longitudeRad(), position.heightM());
    }

    /** Returns the place that lies so many metres north, east and down of this one. */
    public Geodetic plus(Vector3 nedM) {
        LocalEarth earth = new LocalEarth(latitudeRad, heightM);
        return new Geodetic(
                latitudeRad + nedM.x() / earth.meridianRadiusM(),
                Rotations.wrap(longitudeRad + nedM.y() / earth.parallelRadiusM()),
                heightM - nedM.z());
    }

    /** Returns the metres north, east and down from this place to another. */
    public Vector3 offsetTo(Geodetic other) {
        LocalEarth earth = new LocalEarth(latitudeRad, heightM);
        return new Vector3(
                (other.latitudeRad - latitudeRad) * earth.meridianRadiusM(),
                Rotations.wrap(other.longitudeRad - longitudeRad) * earth.parallelRadiusM(),
                heightM - other.heightM);
    }
}
