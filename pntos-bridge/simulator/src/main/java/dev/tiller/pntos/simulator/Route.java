package dev.tiller.pntos.simulator;

import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.Geodetic;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** The true motion of a platform, known at every instant. */
public final class Route {
    /** The time of validity at which every drive starts: November 2023, if the clock counts from 1970. */
    public static final long START_NANOS = 1_700_000_000_000_000_000L;

    private static final double HILL_WAVELENGTH_M = 900;
    private static final int STEPS_A_SECOND = 5;

    private final List<Leg> legs;
    private final double[] legStartsS;
    private final double steepestRad;
    private final Quaternion misalignment;
    private final Geodetic[] placeEachSecond;

    Route(Geodetic origin, List<Leg> legs, double steepestRad, Quaternion misalignment) {
        this.legs = legs;
        this.steepestRad = steepestRad;
        this.misalignment = misalignment;
        legStartsS = legs.stream().mapToDouble(Leg::startS).toArray();
        placeEachSecond = new Geodetic[(int) seconds() + 1];
        placeEachSecond[0] = origin;
        for (int second = 1; second < placeEachSecond.length; second++) {
            placeEachSecond[second] = travel(second - 1, 1);
        }
    }

    /** Begins a route at rest, facing so many degrees clockwise from north. */
    public static RouteBuilder fromRest(double headingDeg) {
        return new RouteBuilder(headingDeg, 0);
    }

    /** Begins a route that is already under way. */
    public static RouteBuilder moving(double headingDeg, double speedMps) {
        return new RouteBuilder(headingDeg, speedMps);
    }

    /**
     * Makes up a car's drive of at least this length, somewhere between 60° south and north: half a minute at rest,
     * then cruises, turns, stops and a little reversing.
     */
    public static Route random(long seed, double seconds) {
        SplittableRandom random = new SplittableRandom(seed);
        RouteBuilder route = fromRest(random.nextDouble(360))
                .origin(random.nextDouble(-60, 60), random.nextDouble(-180, 180), random.nextDouble(1500))
                .hills(random.nextDouble(3))
                .hold(30);
        while (route.seconds() < seconds) {
            double speedMps = random.nextDouble(8, 22);
            route.speedTo(speedMps, speedMps * 0.8);
            for (int turns = random.nextInt(1, 5); turns > 0 && route.seconds() < seconds; turns--) {
                double degrees = random.nextDouble(-110, 110);
                // Long enough to keep the sideways acceleration under 3 m/s².
                route.hold(random.nextDouble(3, 25))
                        .turn(degrees, 3 + Math.toRadians(Math.abs(degrees)) * speedMps / 1.5);
            }
            route.speedTo(0, speedMps * 0.7).hold(random.nextDouble(3, 15));
            if (random.nextInt(5) == 0) {
                route.speedTo(-2, 3).turn(random.nextDouble(-60, 60), 7).speedTo(0, 3);
            }
        }
        return route.build();
    }

    /** Converts seconds since the start of a drive to a time of validity. */
    public static long nanosAt(double seconds) {
        return START_NANOS + Math.round(seconds * 1e9);
    }

    /** Converts a time of validity to seconds since the start of a drive. */
    public static double secondsAt(long timeNanos) {
        return (timeNanos - START_NANOS) / 1e9;
    }

    /** How long the drive lasts. */
    public double seconds() {
        return legs.get(legs.size() - 1).endS();
    }

    /** The true solution at a time of validity. Before the start and after the end, the motion there is held. */
    public Pva truthAt(long timeNanos) {
        double timeS = secondsAt(timeNanos);
        Geodetic place = placeAt(timeS);
        Pose pose = poseAt(timeS);
        return new Pva(
                Header.NONE,
                timeNanos,
                place.latitudeRad(),
                place.longitudeRad(),
                place.heightM(),
                pose.velocityNedMps(),
                pose.attitude(),
                Covariance.ofSigmas(new double[9]));
    }

    Geodetic placeAt(double timeS) {
        int second = (int) Math.max(0, Math.min(placeEachSecond.length - 1, timeS));
        return timeS == second ? placeEachSecond[second] : travel(second, timeS - second);
    }

    Pose poseAt(double timeS) {
        int found = Arrays.binarySearch(legStartsS, timeS);
        Course course = legs.get(found >= 0 ? found : Math.max(0, -found - 2)).at(timeS);
        double slopeRad = steepestRad * Math.sin(2 * Math.PI * course.distanceM() / HILL_WAVELENGTH_M);
        Quaternion road = Quaternion.ofEuler(0, slopeRad, course.trackRad());
        return new Pose(
                road.rotate(new Vector3(course.speedMps(), 0, 0)).plus(new Vector3(0, 0, -course.climbMps())),
                road.times(Quaternion.ofRotationVector(new Vector3(0, 0, course.slideRad())))
                        .times(misalignment));
    }

    /** Integrates velocity by Simpson's rule. */
    private Geodetic travel(int fromSecond, double seconds) {
        Geodetic place = placeEachSecond[fromSecond];
        int steps = (int) Math.ceil(Math.abs(seconds) * STEPS_A_SECOND);
        double stepS = seconds / steps;
        Vector3 start = poseAt(fromSecond).velocityNedMps();
        for (int i = 1; i <= steps; i++) {
            Vector3 middle = poseAt(fromSecond + (i - 0.5) * stepS).velocityNedMps();
            Vector3 end = poseAt(fromSecond + i * stepS).velocityNedMps();
            place = place.plus(start.plus(middle, 4).plus(end).times(stepS / 6));
            start = end;
        }
        return place;
    }
}
