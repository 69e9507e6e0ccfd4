package dev.tiller.pntos.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.lcm.AspnCodec;
import dev.tiller.pntos.lcm.LogReader;
import dev.tiller.pntos.navigation.earth.Geodetic;
import dev.tiller.pntos.navigation.inertial.StrapdownInertial;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScenarioTest {
    private static final Route SHORT = Route.moving(90, 10).hold(20).build();
    private static final GnssModel EXACT = new GnssModel(1, 0, 0, 0, Vector3.ZERO, 0);

    @ParameterizedTest
    @EnumSource(Imu.Kind.class)
    void aPerfectImuCarriesAnInertialThroughEveryManoeuvre(Imu.Kind kind) {
        Route route = Route.fromRest(200)
                .hills(4)
                .misaligned(3, -5)
                .hold(2)
                .speedTo(20, 12)
                .turn(170, 20)
                .slide(60, 5)
                .climb(30, 10)
                .speedTo(-3, 15)
                .turn(-40, 6)
                .build();
        StrapdownInertial inertial =
                new StrapdownInertial(route.truthAt(Route.START_NANOS), Duration.ZERO, Duration.ZERO);
        Scorer scorer = new Scorer(route);
        Scenario.of(route).with(ImuModel.PERFECT.reporting(kind, 100)).play(message -> {
            inertial.processMessage(message);
            if (message.payload() instanceof Position) {
                scorer.add((Pva) inertial.currentSolution().payload());
            }
        });
        Score score = scorer.score();
        assertThat(score.solutions()).isEqualTo(70);
        assertThat(score.horizontalMaxM()).isLessThan(0.02);
        assertThat(score.verticalRmsM()).isLessThan(0.02);
        assertThat(score.headingRmsDeg()).isLessThan(1e-3);
    }

    @Test
    void aRouteCoversTheDistanceThatItsSpeedsImply() {
        Route route = Route.fromRest(0).speedTo(10, 10).hold(5).speedTo(0, 4).build();
        Vector3 covered =
                Geodetic.of(route.truthAt(Route.nanosAt(0))).offsetTo(Geodetic.of(route.truthAt(Route.nanosAt(19))));
        assertThat(covered.toArray()).containsExactly(new double[] {50 + 50 + 20, 0, 0}, within(1e-3));
    }

    @Test
    void theSeedAloneDecidesTheNoiseAndAFaultChangesNothingElse() {
        List<AspnMessage> first = all(Scenario.of(SHORT), AspnMessage.class);
        assertThat(first).isSortedAccordingTo(Comparator.comparingLong(AspnMessage::timeNanos));
        assertThat(all(Scenario.of(SHORT), AspnMessage.class)).isEqualTo(first);
        assertThat(all(Scenario.of(SHORT).seeded(2), AspnMessage.class).get(0)).isNotEqualTo(first.get(0));
        List<AspnMessage> left = all(Scenario.of(SHORT, Fault.outage(5, 8), Fault.imuGap(10, 11)), AspnMessage.class);
        assertThat(left).hasSize(first.size() - 3 * 2 - 100);
        assertThat(new HashSet<>(first).containsAll(left)).isTrue();
    }

    @Test
    void faultsMoveFixesByWhatTheySay() {
        assertThat(errorAt(6, Fault.step(5, 8, 30, -40))).containsExactly(new double[] {30, -40, 0}, within(1e-6));
        assertThat(errorAt(8, Fault.step(5, 8, 30, -40))).containsExactly(new double[3], within(1e-6));
        assertThat(errorAt(9, Fault.drag(5, 15, 3, 0))).containsExactly(new double[] {12, 0, 0}, within(1e-6));
        assertThat(errorAt(9, Fault.freeze(5, 15))).containsExactly(new double[] {0, -40, 0}, within(1e-3));
        assertThat(Vector3.of(errorAt(9, Fault.wildFixes(0, 20, 1, 300)), 0).norm())
                .isBetween(30.0, 300.0);
        assertThat(all(Scenario.of(SHORT, Fault.claimedAccuracy(0, 20, 3.5)), Position.class)
                        .get(0)
                        .covariance()
                        .get(0, 0))
                .isEqualTo(12.25);
    }

    @Test
    void aLateFixFromAnAntennaAheadShowsBoth() {
        Position fix = all(Scenario.of(SHORT).with(EXACT.installed(new Vector3(0.5, 0, -1), 0.2)), Position.class)
                .get(4);
        assertThat(errorOf(fix)).containsExactly(new double[] {0, 0.5 - 2, -1}, within(1e-4));
    }

    @Test
    void theScorerCountsWhatLiesInsideTheClaimedEllipse() {
        Scorer scorer = new Scorer(SHORT);
        for (int second = 1; second <= 2; second++) {
            Pva truth = SHORT.truthAt(Route.nanosAt(second));
            Geodetic off = Geodetic.of(truth).plus(new Vector3(2 + second, 0, 0));
            scorer.add(new Pva(
                    Header.NONE,
                    truth.timeNanos(),
                    off.latitudeRad(),
                    off.longitudeRad(),
                    off.heightM(),
                    truth.velocityNedMps(),
                    truth.attitude(),
                    Covariance.ofSigmas(1, 1)));
        }
        assertThat(scorer.score().summary()).contains("horizontal 3.54 m RMS, 4.00 m at worst", "50% of 2 solutions");
        assertThat(scorer.score(5, 9).summary()).isEqualTo("no solution to compare with truth");
    }

    @Test
    void scenariosAreFoundByNameAndSeed() {
        assertThat(Scenario.names())
                .allSatisfy(name ->
                        assertThat(Scenario.named(name).route().seconds()).isGreaterThan(240));
        assertThat(Scenario.named("tunnel:7").seed()).isEqualTo(7);
        assertThatThrownBy(() -> Scenario.named("tunel")).hasMessageContaining("Did you mean 'tunnel'?");
        assertThatThrownBy(() -> Scenario.named("tunnel:x")).hasMessageContaining("not a whole number");
    }

    @Test
    void aWrittenLogHoldsTheSameMessagesAndTruthApart(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("drive.lcm");
        Scenario.of(SHORT).writeLog(file);
        List<AspnMessage> sensed = new ArrayList<>();
        List<AspnMessage> truth = new ArrayList<>();
        try (LogReader log = LogReader.open(file, damage -> {})) {
            while (log.next()) {
                (log.channel().equals("/truth/pva") ? truth : sensed)
                        .add(AspnCodec.decode(log.payload()).orElseThrow());
            }
        }
        assertThat(sensed).isEqualTo(all(Scenario.of(SHORT), AspnMessage.class));
        assertThat(truth).hasSize(20).endsWith(SHORT.truthAt(Route.nanosAt(20)));
    }

    private static double[] errorAt(int second, Fault fault) {
        return errorOf(
                all(Scenario.of(SHORT, fault).with(EXACT), Position.class).get(second - 1));
    }

    private static double[] errorOf(Position fix) {
        return Geodetic.of(SHORT.truthAt(fix.timeNanos()))
                .offsetTo(Geodetic.of(fix))
                .toArray();
    }

    private static <T> List<T> all(Scenario scenario, Class<T> type) {
        List<T> found = new ArrayList<>();
        scenario.play(message -> message.payload(type).ifPresent(found::add));
        return found;
    }
}
