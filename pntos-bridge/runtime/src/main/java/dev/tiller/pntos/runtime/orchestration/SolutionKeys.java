package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.models.InertialErrors;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.Locale;
import java.util.Optional;

/** Shows the solution in the registry, and each reset in one batch with the first solution after it. */
final class SolutionKeys {
    private static final long PERIOD_NANOS = 1_000_000_000;

    private final Mediator mediator;
    private long nextNanos = Long.MIN_VALUE;
    private long resets;

    SolutionKeys(Mediator mediator) {
        this.mediator = mediator;
    }

    /** True once in each second. */
    boolean isDue(long nanos) {
        if (nanos < nextNanos) {
            return false;
        }
        nextNanos = (Math.floorDiv(nanos, PERIOD_NANOS) + 1) * PERIOD_NANOS;
        return true;
    }

    void publish(Pva solution) {
        try (KeyValueStore status = mediator.registry().batchStart(NavKey.LATITUDE.group())) {
            write(status, solution);
        }
    }

    void publishReset(Optional<Pva> before, Pva after, String cause) {
        double sizeM = before.map(
                        old -> Geodetic.of(old).offsetTo(Geodetic.of(after)).norm())
                .orElse(0.0);
        resets++;
        try (KeyValueStore status = mediator.registry().batchStart(NavKey.LATITUDE.group())) {
            write(status, after);
            status.set(NavKey.RESET_COUNT.key(), resets);
            status.set(NavKey.RESET_SIZE.key(), Shown.brief(sizeM));
            status.set(NavKey.RESET_CAUSE.key(), cause);
        }
        mediator.log(
                LoggingLevel.WARN,
                String.format(Locale.ROOT, "Reset %d moved the solution by %.1f m: %s.", resets, sizeM, cause));
    }

    private static void write(KeyValueStore status, Pva solution) {
        Covariance covariance = solution.covariance();
        Vector3 velocity = solution.velocityNedMps();
        status.set(NavKey.LATITUDE.key(), Shown.coordinate(solution.latitudeRad()));
        status.set(NavKey.LONGITUDE.key(), Shown.coordinate(solution.longitudeRad()));
        status.set(NavKey.HEIGHT.key(), Shown.brief(solution.heightM()));
        status.set(NavKey.SPEED.key(), Shown.brief(Math.hypot(velocity.x(), velocity.y())));
        status.set(NavKey.HORIZONTAL_SIGMA.key(), Shown.brief(Math.sqrt(covariance.get(0, 0) + covariance.get(1, 1))));
        if (covariance.get(InertialErrors.TILT + 2, InertialErrors.TILT + 2) < 1) {
            status.set(
                    NavKey.HEADING.key(),
                    Shown.brief((Math.toDegrees(solution.attitude().headingRad()) + 360) % 360));
        }
    }
}
