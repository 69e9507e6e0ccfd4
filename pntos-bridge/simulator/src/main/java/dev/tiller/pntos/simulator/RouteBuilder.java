package dev.tiller.pntos.simulator;

import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.navigation.earth.Geodetic;
import java.util.ArrayList;
import java.util.List;

/** Strings manoeuvres together into a {@link Route}. Each starts with the speed and heading that the last one left. */
public final class RouteBuilder {
    private final List<Leg> legs = new ArrayList<>();
    private Geodetic origin = new Geodetic(Math.toRadians(47), Math.toRadians(8), 450);
    private Quaternion misalignment = Quaternion.IDENTITY;
    private double steepestRad;
    private Course course;
    private double timeS;

    RouteBuilder(double headingDeg, double speedMps) {
        course = new Course(speedMps, Math.toRadians(headingDeg), 0, 0, 0);
    }

    /** Moves the start from its default, which is 47° north, 8° east and 450 m above the ellipsoid. */
    public RouteBuilder origin(double latitudeDeg, double longitudeDeg, double heightM) {
        origin = new Geodetic(Math.toRadians(latitudeDeg), Math.toRadians(longitudeDeg), heightM);
        return this;
    }

    /** Lays the whole route over rolling hills, with this steepest slope. */
    public RouteBuilder hills(double steepestDeg) {
        steepestRad = Math.toRadians(steepestDeg);
        return this;
    }

    /** Mounts the platform askew on the vehicle: nose up and to the right of the direction of travel. */
    public RouteBuilder misaligned(double pitchDeg, double yawDeg) {
        misalignment = Quaternion.ofEuler(0, Math.toRadians(pitchDeg), Math.toRadians(yawDeg));
        return this;
    }

    /** Goes on unchanged: a rest at no speed, otherwise a straight cruise. */
    public RouteBuilder hold(double seconds) {
        return add(seconds, 0, 0, 0, 0);
    }

    /** Reaches a speed in a straight line. Zero stops, and a negative speed reverses. */
    public RouteBuilder speedTo(double mps, double seconds) {
        return add(seconds, mps - course.speedMps(), 0, 0, 0);
    }

    /** Turns to the right at constant speed; a negative angle turns left. */
    public RouteBuilder turn(double degrees, double seconds) {
        return add(seconds, 0, degrees, 0, 0);
    }

    /** Swings the nose to the right while the track stays straight, as no platform on wheels can. */
    public RouteBuilder slide(double degrees, double seconds) {
        return add(seconds, 0, 0, degrees, 0);
    }

    /** Rises without pitching, as no platform on wheels can. */
    public RouteBuilder climb(double metres, double seconds) {
        return add(seconds, 0, 0, 0, metres);
    }

    /** How long the manoeuvres so far take: the time at which the next one starts. */
    public double seconds() {
        return timeS;
    }

    /** Makes the route, which needs at least one manoeuvre. */
    public Route build() {
        if (legs.isEmpty()) {
            throw new IllegalStateException("A route needs at least one manoeuvre, such as hold(seconds).");
        }
        return new Route(origin, List.copyOf(legs), steepestRad, misalignment);
    }

    private RouteBuilder add(double seconds, double speedChangeMps, double turnDeg, double slideDeg, double climbM) {
        if (!(seconds > 0) || !Double.isFinite(seconds + speedChangeMps + turnDeg + slideDeg + climbM)) {
            throw new IllegalArgumentException("A manoeuvre needs finite numbers, and a time above zero.");
        }
        Leg leg = new Leg(
                timeS, seconds, course, speedChangeMps, Math.toRadians(turnDeg), Math.toRadians(slideDeg), climbM);
        legs.add(leg);
        timeS = leg.endS();
        course = leg.at(timeS);
        return this;
    }
}
