package dev.tiller.app.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tiller.pntos.aspn.Position;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.simulator.Fault;
import dev.tiller.pntos.simulator.ImuModel;
import dev.tiller.pntos.simulator.Route;
import dev.tiller.pntos.simulator.Scenario;
import dev.tiller.pntos.simulator.Score;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IntegrityTest {
    private static final String GNSS = "/nav/sources/gnss_position/";
    private static final String SOLUTION = "/nav/solution/";

    @Test
    void oneWildFixBetweenOutagesIsNeitherUsedNorResetTo() {
        Drive drive = Drive.of(Scenario.of(
                        Drive.town(150),
                        Fault.outage(60, 79.5),
                        Fault.step(79.5, 80.5, 200, 0),
                        Fault.outage(80.5, 99.5)))
                .watching(GNSS + "innovation_m", GNSS + "fused", "/nav/commands/gnss_position/fuse")
                .go();
        assertThat(drive.realAt(85, GNSS + "innovation_m")).isCloseTo(200, within(20.0));
        assertThat(drive.values("/nav/commands/gnss_position/fuse", 63, 101.5)).containsExactly(false);
        assertThat(drive.entered("gnss_aided", 63)).isBetween(101.5, 104.0);
        assertThat(drive.resets()).isEmpty();
        assertThat(drive.scoreFrom(30).horizontalMaxM()).isLessThan(25);
    }

    @Test
    void aStepIsDistrustedStillMeasuredAndNotFollowed() {
        Drive drive = Drive.of(Scenario.of(Drive.town(200), Fault.step(80, 160, 400, -300)))
                .watching(GNSS + "innovation_m")
                .go();
        assertThat(drive.modeAt(100).mode()).isEqualTo("coasting");
        assertThat(drive.modeAt(100).reason())
                .matches("gnss_position is distrusted: (49|50). m from the solution.*\\(limit 5 sigma\\).*");
        assertThat(drive.values(GNSS + "innovation_m", 100, 150)).hasSizeGreaterThan(40);
        assertThat(drive.entered("gnss_aided", 90)).isBetween(164.5, 175.0);
        assertThat(drive.scoreFrom(30).horizontalMaxM()).isLessThan(30);
        assertThat(drive.resets()).isEmpty();
    }

    @Test
    void aLieIsNotBelievedJustBecauseCoastingHasGrownUncertain() {
        Drive drive = Drive.of(Scenario.of(Drive.town(220), Fault.step(60, 200, 28, 0)))
                .watching(GNSS + "innovation_sigmas")
                .go();
        assertThat(drive.realAt(199, GNSS + "innovation_sigmas")).isLessThan(5);
        assertThat(drive.entered("gnss_aided", 65)).isBetween(200.0, 215.0);
    }

    @Test
    void aDragIsDistrustedAndNeverResetToAsItIsNotSteady() {
        Drive drive = Drive.of(Scenario.of(Drive.town(330), Fault.drag(60, 300, 3, 0)))
                .go();
        assertThat(drive.entered("coasting", 60)).isLessThan(66);
        assertThat(drive.entered("gnss_aided", 66)).isBetween(300.0, 315.0);
        assertThat(drive.resets()).isEmpty();
    }

    @Test
    void gnssThatWasWrongAtTheStartIsAcceptedByOneAnnouncedReset() {
        Drive drive = Drive.of(Scenario.of(Drive.town(300), Fault.step(0, 60, -200, 150)))
                .watching(
                        SOLUTION + "reset_count",
                        SOLUTION + "reset_size_m",
                        SOLUTION + "reset_cause",
                        SOLUTION + "latitude_deg")
                .go();
        double resetS = drive.firstSet(SOLUTION + "reset_count");
        assertThat(resetS).isBetween(260.0, 270.0);
        assertThat(drive.values(SOLUTION + "reset_count", 0, 400)).containsExactly(1L);
        assertThat(drive.realAt(resetS, SOLUTION + "reset_size_m")).isCloseTo(250, within(60.0));
        assertThat((String) drive.valueAt(resetS, SOLUTION + "reset_cause")).contains("steadily", "(limit 200 s)");
        double movedDeg = drive.realAt(resetS, SOLUTION + "latitude_deg")
                - drive.realAt(resetS - 0.05, SOLUTION + "latitude_deg");
        assertThat(movedDeg * 111_000).isCloseTo(200, within(60.0));
        assertThat(drive.score(200, resetS - 1).horizontalRmsM()).isGreaterThan(190);
        assertThat(drive.scoreFrom(resetS + 1).horizontalMaxM()).isLessThan(5);
    }

    @Test
    void aDragSoonAfterAnAlignmentThatDrivingHasProvenIsNotBlamedOnTheInertial() {
        Drive drive =
                Drive.of(Scenario.of(Drive.town(90), Fault.drag(24, 60, 0, 3))).go();
        assertThat(drive.modeAt(55).mode()).isEqualTo("coasting");
        assertThat(drive.resets()).isEmpty();
        assertThat(drive.scoreFrom(20).horizontalMaxM()).isLessThan(30);
    }

    @Test
    void positionsAreLeftOutAsSoonAsTheVelocityObjectsSoThatAGentleDragGetsNoHold() {
        Drive drive = Drive.of(Scenario.of(Drive.town(110), Fault.drag(60, 100, 2, 0)))
                .watching(GNSS + "fused", GNSS + "innovation_sigmas")
                .go();
        assertThat(drive.realAt(61.5, GNSS + "innovation_sigmas")).isLessThan(5);
        assertThat(drive.values(GNSS + "fused", 61.5, 100)).containsExactly(false);
        assertThat(drive.score(60, 100).horizontalMaxM()).isLessThan(15);
    }

    @Test
    void aParkedPlatformIsNotDraggedOffBeforeItHasAligned() {
        Drive drive = Drive.of(Scenario.of(Route.fromRest(0).hold(70).build(), Fault.drag(20, 50, 3, 0)))
                .go();
        assertThat(drive.modeAt(45).reason()).startsWith("gnss_position is distrusted");
        assertThat(drive.modeAt(69).mode()).isEqualTo("gnss_only");
        assertThat(drive.scoreFrom(5).horizontalMaxM()).isLessThan(15);
    }

    @Test
    void fixesThatShiftByAFewMetresAtRestStayTrusted() {
        Drive drive = Drive.of(Scenario.of(Route.fromRest(0).hold(40).build(), Fault.step(20, 50, 4, 0)))
                .go();
        assertThat(drive.entered("waiting", 5)).isInfinite();
    }

    @Test
    void aBarometerThatDisagreesIsDistrustedUntilItHasAgreedForAWhile() {
        Drive drive = Drive.of(Scenario.of(Drive.town(110), Fault.pressureStep(50, 80, 400)))
                .watching("/nav/commands/baro/fuse", "/nav/trust/baro/reason")
                .go();
        assertThat((String) drive.valueAt(70, "/nav/trust/baro/reason")).startsWith("baro is distrusted: 3");
        assertThat(drive.values("/nav/commands/baro/fuse", 62, 88)).containsExactly(false);
        assertThat(drive.valueAt(105, "/nav/commands/baro/fuse")).isEqualTo(true);
        assertThat(drive.resets()).isEmpty();
    }

    @Test
    void aBarometerThatStaysOffGetsANewOffsetByOneResetThatLeavesTheSolutionAlone() {
        Drive drive = Drive.of(Scenario.of(Drive.town(160), Fault.pressureStep(50, 999, 400)))
                .watching("/nav/sources/baro/fused", SOLUTION + "reset_size_m")
                .go();
        assertThat(drive.resets()).singleElement().asString().contains("baro has disagreed steadily", "(limit 60 s)");
        assertThat(drive.realAt(150, SOLUTION + "reset_size_m")).isLessThan(0.1);
        assertThat(drive.values("/nav/sources/baro/fused", 135, 160)).containsExactly(true);
    }

    @Test
    void theDriftOfAPoorCoastDoesNotPutOffTheReset() {
        Drive drive = Drive.of(Scenario.of(Drive.town(280), Fault.step(0, 50, 2000, 0)))
                .at(30, "/operator/exclude", List.of("wheels"))
                .watching(SOLUTION + "reset_count")
                .go();
        assertThat(drive.firstSet(SOLUTION + "reset_count")).isBetween(250.0, 260.0);
        assertThat(drive.scoreFrom(270).horizontalMaxM()).isLessThan(5);
    }

    @Test
    void aGlitchOnAStraightLeavesHeadingUntouched() {
        Route straight = Route.fromRest(20).hold(10).speedTo(15, 10).hold(60).build();
        Drive glitched =
                Drive.of(Scenario.of(straight, Fault.step(49.5, 50.5, 0, 25))).go();
        Drive missed = Drive.of(Scenario.of(straight, Fault.silence(49.5, 50.5, Position.class)))
                .go();
        for (int i = 40; i < glitched.solutions.size(); i++) {
            assertThat(glitched.solutions.get(i).attitude().headingRad())
                    .isCloseTo(missed.solutions.get(i).attitude().headingRad(), within(1e-6));
        }
        assertThat(glitched.modeAt(79).timeS()).isLessThan(25);
    }

    @Test
    void aFrozenReceiverIsNamedWithValueAndLimit() {
        Drive drive =
                Drive.of(Scenario.of(Drive.town(110), Fault.freeze(60, 90))).go();
        assertThat(drive.modeAt(80).reason()).isEqualTo("gnss_position is frozen: one value for 3 s (limit 2.5 s)");
        assertThat(drive.entered("gnss_aided", 70)).isBetween(91.0, 95.0);
        assertThat(drive.scoreFrom(30).horizontalMaxM()).isLessThan(15);
    }

    @Test
    void aFrozenReceiverIsNotExcusedByAStop() {
        Route route = Route.fromRest(0)
                .hold(10)
                .speedTo(10, 8)
                .hold(20)
                .speedTo(0, 6)
                .hold(20)
                .build();
        Drive drive = Drive.of(Scenario.of(route, Fault.freeze(30, 100)))
                .watching("/nav/health/gnss_position/healthy")
                .go();
        assertThat(drive.values("/nav/health/gnss_position/healthy", 35, 64)).containsExactly(false);
    }

    @Test
    void startUpLimitsOnClaimedAccuracyApplyOnlyAtStartUp() {
        Drive drive = Drive.of(Scenario.of(
                        Drive.town(120),
                        Fault.claimedAccuracy(0, 4, 20),
                        Fault.claimedAccuracy(4, 50, 0.02),
                        Fault.claimedAccuracy(50, 70, 3.5),
                        Fault.claimedAccuracy(70, 90, 20),
                        Fault.claimedAccuracy(90, 100, 80)))
                .watching(GNSS + "fused")
                .go();
        assertThat(drive.modeAt(3).reason())
                .isEqualTo("gnss_position claims an accuracy of only 20 m (limit 10 m) at start-up");
        assertThat(drive.values(GNSS + "fused", 50, 89)).containsExactly(true);
        assertThat(drive.modeAt(95).reason()).isEqualTo("gnss_position claims an accuracy of only 80 m (limit 50 m)");
    }

    @Test
    void aSmoothCruiseInAnOutageIsNotTakenForStandingStillButAStopIs() {
        Route route = Route.fromRest(0)
                .hold(10)
                .speedTo(10, 8)
                .turn(90, 10)
                .speedTo(20, 10)
                .hold(80)
                .speedTo(0, 10)
                .hold(20)
                .build();
        String still = "/nav/sources/standstill/";
        Drive drive = Drive.of(Scenario.of(route, Fault.outage(55, 200)).with(ImuModel.INDUSTRIAL.shaken(0)))
                .watching(still + "fused", still + "shake_mps2")
                .go();
        assertThat(drive.realAt(100, still + "shake_mps2")).isLessThan(0.06);
        assertThat(drive.values(still + "fused", 20, 126)).doesNotContain(true);
        assertThat(drive.valueAt(145, still + "fused")).isEqualTo(true);
    }

    @Test
    void theClaimedCovarianceIsHonestOverRandomDrivesAndFaults() {
        double inside = 0;
        int drives = 12;
        for (int seed = 1; seed <= drives; seed++) {
            Random random = new Random(seed * 7919L);
            double from = 70 + 40 * random.nextDouble();
            double to = from + 10 + 50 * random.nextDouble();
            double bearing = 2 * Math.PI * random.nextDouble();
            Fault fault = switch (seed % 6) {
                case 0 -> Fault.outage(from, to);
                case 1 -> Fault.step(from, to, 150 * Math.cos(bearing), 150 * Math.sin(bearing));
                case 2 -> Fault.drag(from, to, 3 * Math.cos(bearing), 3 * Math.sin(bearing));
                case 3 -> Fault.freeze(from, to);
                case 4 -> Fault.wildFixes(0, 200, 0.1, 200);
                default -> Fault.imuGap(from, from + (to - from) / 4);
            };
            Drive drive = Drive.of(Scenario.of(Route.random(seed, 200), fault).seeded(seed))
                    .go();
            Score score = drive.scoreFrom(10);
            assertThat(score.inside99()).as("seed %d: %s", seed, drive.modes).isGreaterThan(0.85);
            assertThat(score.horizontalMaxM())
                    .as("seed %d: %s", seed, drive.modes)
                    .isLessThan(60);
            Pva last = drive.solutions.get(drive.solutions.size() - 1);
            assertThat(Math.sqrt(last.covariance().get(0, 0)))
                    .as("an ellipse that is not blown up")
                    .isLessThan(2);
            inside += score.inside99() / drives;
        }
        assertThat(inside).isGreaterThan(0.98);
    }
}
