package dev.tiller.demos.filter;

import static dev.tiller.pntos.api.inertial.InertialSolutionRangeType.BEST_KNOWN;
import static dev.tiller.pntos.api.inertial.InertialSolutionRangeType.NO_UPDATES_WITHIN_RANGE;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.inertial.StandardInertialMechanization;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Quaternion;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.earth.Wgs84;
import dev.tiller.pntos.navigation.inertial.StrapdownInertial;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Corrects an inertial's past, then asks for its track with the jump and, as a camera or lidar would, without it. */
public final class DeadReckoning {
    private static final long SECOND = 1_000_000_000;
    private static final Geodetic START = new Geodetic(0, 0, 0);
    private static final Vector3 NORTHWARD_MPS = new Vector3(10, 0, 0);

    private DeadReckoning() {}

    /** Prints both tracks, as metres north of the start at each second. */
    public static void main(String[] args) {
        run().forEach(System.out::println);
    }

    static List<String> run() {
        StandardInertialMechanization inertial =
                new StrapdownInertial(northOfStart(0, 0), Duration.ofSeconds(10), Duration.ZERO);
        Vector3 force = new Vector3(0, 0, -Wgs84.gravityMps2(START.latitudeRad(), START.heightM()));
        Vector3 turn = Wgs84.earthRateNed(START.latitudeRad());
        for (long nanos = 0; nanos <= 3 * SECOND; nanos += SECOND / 100) {
            inertial.processMessage(new Message(new Imu(Header.NONE, nanos, Imu.Kind.SAMPLED, force, turn), "imu"));
        }

        inertial.resetSolution(new Message(northOfStart(2 * SECOND, 25), "late fix"));
        List<Long> times = List.of(0L, SECOND, 2 * SECOND, 3 * SECOND);
        List<Optional<Message>> best = inertial.solutions(times, BEST_KNOWN);
        List<Optional<Message>> smooth = inertial.solutions(times, NO_UPDATES_WITHIN_RANGE);
        return List.of("best known: " + describe(best), "without the jump: " + describe(smooth));
    }

    private static Pva northOfStart(long nanos, double metres) {
        Geodetic place = START.plus(new Vector3(metres, 0, 0));
        return new Pva(
                Header.NONE,
                nanos,
                place.latitudeRad(),
                place.longitudeRad(),
                place.heightM(),
                NORTHWARD_MPS,
                Quaternion.IDENTITY,
                Covariance.NONE);
    }

    private static String describe(List<Optional<Message>> track) {
        return track.stream()
                .map(solution -> Geodetic.of((Pva) solution.orElseThrow().payload()))
                .map(place ->
                        String.format(Locale.ROOT, "%.1f", START.offsetTo(place).x()))
                .collect(Collectors.joining(", "));
    }
}
