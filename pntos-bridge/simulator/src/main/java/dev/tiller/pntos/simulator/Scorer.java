package dev.tiller.pntos.simulator;

import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.earth.Rotations;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Compares solutions with a route's truth, each at its own time of validity. */
public final class Scorer {
    /** The 99th percentile of chi-squared with two degrees of freedom. */
    private static final double ELLIPSE_99 = -2 * Math.log(0.01);

    private static final double KNOWN_HEADING_RAD = Math.toRadians(10);
    private static final int HEADING_ROW = 8;

    private record Miss(
            double timeS,
            double horizontalM,
            double verticalM,
            double velocityMps,
            double headingRad,
            boolean inside) {}

    private final Route route;
    private final List<Miss> misses = new ArrayList<>();

    /** Starts with no solutions. */
    public Scorer(Route route) {
        this.route = route;
    }

    /** Notes one solution's errors. */
    public void add(Pva solution) {
        Pva truth = route.truthAt(solution.timeNanos());
        Vector3 error = Geodetic.of(truth).offsetTo(Geodetic.of(solution));
        Covariance claimed = solution.covariance();
        boolean headingKnown = claimed.size() <= HEADING_ROW
                || claimed.get(HEADING_ROW, HEADING_ROW) < KNOWN_HEADING_RAD * KNOWN_HEADING_RAD;
        double headingRad = solution.attitude().headingRad() - truth.attitude().headingRad();
        misses.add(new Miss(
                Route.secondsAt(solution.timeNanos()),
                Math.hypot(error.x(), error.y()),
                error.z(),
                solution.velocityNedMps().minus(truth.velocityNedMps()).norm(),
                headingKnown ? Rotations.wrap(headingRad) : Double.NaN,
                claimed.size() >= 2 && inside(error.x(), error.y(), claimed)));
    }

    /** Scores all solutions so far. */
    public Score score() {
        return score(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Scores the solutions from one time up to but not including another, in seconds since the start. */
    public Score score(double fromS, double toS) {
        List<Miss> chosen = misses.stream()
                .filter(miss -> fromS <= miss.timeS() && miss.timeS() < toS)
                .toList();
        return new Score(
                chosen.size(),
                rms(chosen, Miss::horizontalM),
                chosen.stream().mapToDouble(Miss::horizontalM).max().orElse(Double.NaN),
                rms(chosen, Miss::verticalM),
                rms(chosen, Miss::velocityMps),
                Math.toDegrees(rms(chosen, Miss::headingRad)),
                (double) chosen.stream().filter(Miss::inside).count() / chosen.size());
    }

    private static boolean inside(double northM, double eastM, Covariance claimed) {
        double north = claimed.get(0, 0);
        double east = claimed.get(1, 1);
        double both = claimed.get(0, 1);
        double weighted = east * northM * northM - 2 * both * northM * eastM + north * eastM * eastM;
        return weighted / (north * east - both * both) <= ELLIPSE_99;
    }

    private static double rms(List<Miss> misses, ToDoubleFunction<Miss> figure) {
        return Math.sqrt(misses.stream()
                .mapToDouble(figure)
                .filter(value -> !Double.isNaN(value))
                .map(value -> value * value)
                .average()
                .orElse(Double.NaN));
    }
}
