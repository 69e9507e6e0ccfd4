package dev.tiller.app.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.simulator.Fault;
import dev.tiller.pntos.simulator.ImuModel;
import dev.tiller.pntos.simulator.Route;
import dev.tiller.pntos.simulator.Scenario;
import dev.tiller.testkit.Needs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlignmentTest {
    private static final Route PARKED = Route.fromRest(200).hold(30).build();

    @Test
    void atRestPositionIsPublishedAndTheStatusAsksForDriving() {
        Drive drive = Drive.of(Scenario.of(PARKED)).go();
        assertThat(drive.modeAt(29).mode()).isEqualTo("gnss_only");
        assertThat(drive.modeAt(29).reason()).contains("heading is missing", "driving will supply it");
        assertThat(Route.secondsAt(drive.solutions.get(0).timeNanos())).isLessThan(5);
        assertThat(drive.solutions)
                .allSatisfy(
                        solution -> assertThat(solution.covariance().get(8, 8)).isGreaterThan(3));
        assertThat(drive.scoreFrom(0).horizontalMaxM()).isLessThan(5);
        assertThat(drive.messages).noneMatch(line -> line.contains("warning"));
    }

    @ParameterizedTest
    @CsvSource({"0, 4", "135, 4", "250, -3", "180, -3"})
    void headingIsFoundFromTheFirstMotionForwardsOrInReverse(double headingDeg, double speedMps) {
        Drive drive = Drive.of(Scenario.of(Route.fromRest(headingDeg)
                        .hold(10)
                        .speedTo(speedMps, 4)
                        .hold(6)
                        .speedTo(0, 3)
                        .speedTo(10, 8)
                        .hold(10)
                        .build()))
                .go();
        assertThat(drive.entered("gnss_aided", 0)).isBetween(10.0, 20.0);
        assertThat(drive.scoreFrom(30).headingRmsDeg()).isLessThan(2);
        assertThat(drive.resets()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aStartAtSpeedAlignsWithOrWithoutGnssVelocity(boolean velocity) {
        Route route = Route.moving(310, 20)
                .hold(25)
                .speedTo(12, 8)
                .turn(90, 10)
                .hold(20)
                .build();
        Drive drive = Drive.of(Scenario.of(route, Fault.silence(velocity ? 99 : 0, 100, Velocity.class)))
                .go();
        assertThat(drive.entered("gnss_aided", 0)).isLessThan(15);
        assertThat(drive.scoreFrom(45).headingRmsDeg()).isLessThan(2);
        assertThat(drive.resets()).isEmpty();
    }

    @Test
    void aSampledImuNavigatesAsWell() {
        Drive drive = Drive.of(Scenario.of(Drive.town(100), Fault.outage(70, 90))
                        .with(ImuModel.INDUSTRIAL.reporting(Imu.Kind.SAMPLED, 50)))
                .go();
        assertThat(drive.scoreFrom(40).headingRmsDeg()).isLessThan(1.5);
        assertThat(drive.scoreFrom(40).horizontalMaxM()).isLessThan(10);
    }

    @Test
    void anImuJustShortOfTenHertzIsEnough() {
        Drive drive = Drive.of(Scenario.of(Drive.town(100), Fault.outage(70, 90))
                        .with(ImuModel.INDUSTRIAL.reporting(Imu.Kind.SAMPLED, 9.6)))
                .go();
        assertThat(drive.entered("gnss_aided", 0)).isLessThan(20);
        assertThat(drive.resets()).isEmpty();
        assertThat(drive.scoreFrom(40).horizontalMaxM()).isLessThan(20);
    }

    @Test
    void aGivenHeadingNeedsNoMotion() {
        Drive drive =
                Drive.of(Scenario.of(PARKED)).set("/alignment/heading_deg=200").go();
        assertThat(drive.entered("gnss_aided", 0)).isLessThan(8);
        assertThat(drive.scoreFrom(10).headingRmsDeg()).isLessThan(1);
    }

    @Test
    void aGivenStateNeedsNoGnss() {
        Route route = Route.fromRest(30).hold(15).speedTo(10, 8).turn(90, 10).build();
        Pva start = route.truthAt(Route.START_NANOS);
        Drive drive = Drive.of(Scenario.of(route, Fault.outage(0, 100)))
                .set(
                        "/alignment/position=[" + Math.toDegrees(start.latitudeRad()) + ","
                                + Math.toDegrees(start.longitudeRad()) + "," + start.heightM() + "]",
                        "/alignment/roll_pitch_deg=[0,0]",
                        "/alignment/heading_deg=30")
                .go();
        assertThat(drive.entered("coasting", 0)).isLessThan(2);
        assertThat(drive.scoreFrom(2).horizontalMaxM()).isLessThan(5);
    }

    @Test
    void partOfAStateIsRefusedAtTheStart() {
        assertThatThrownBy(() -> Drive.of(Scenario.of(PARKED))
                        .set("/alignment/position=[40,-84,200]")
                        .go())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("roll_pitch_deg and heading_deg together");
    }

    @Test
    void aLostImuLeavesGnssAloneUntilItIsBackAndRealigned() {
        Drive drive =
                Drive.of(Scenario.of(Drive.town(140), Fault.imuGap(55, 70))).go();
        assertThat(drive.entered("gnss_only", 30)).isBetween(57.0, 59.0);
        assertThat(drive.entered("gnss_aided", 60)).isBetween(70.0, 90.0);
        assertThat(drive.resets()).singleElement().asString().contains("realigned", "silent for", "(limit ");
        assertThat(drive.score(55, 90).solutions()).isGreaterThanOrEqualTo(35);
        assertThat(drive.scoreFrom(30).horizontalMaxM()).isLessThan(8);
        assertThat(drive.scoreFrom(110).headingRmsDeg()).isLessThan(1.5);
    }

    @Test
    void aShortImuGapInAnOutageIsBridged() {
        Drive drive = Drive.of(Scenario.of(Drive.town(110), Fault.outage(70, 95), Fault.imuGap(86, 88)))
                .go();
        assertThat(drive.modeAt(94).mode()).isEqualTo("coasting");
        assertThat(drive.scoreFrom(30).horizontalMaxM()).isLessThan(15);
        assertThat(drive.resets()).isEmpty();
    }

    @Test
    void aWrongGivenHeadingDivergesAndIsFoundAgainFromMotion() {
        Drive drive = Drive.of(Scenario.of(Drive.town(120)))
                .set("/alignment/heading_deg=190")
                .go();
        assertThat(drive.resets()).anyMatch(line -> line.contains("diverged"));
        assertThat(drive.scoreFrom(80).headingRmsDeg()).isLessThan(2);
        assertThat(drive.scoreFrom(80).horizontalMaxM()).isLessThan(5);
    }

    @Test
    void anImuThatFacesBackwardsInASteadyCruiseMisleadsAlignmentOnlyOnce() {
        Route route = Route.moving(40, 20)
                .hold(40)
                .speedTo(14, 6)
                .hold(40)
                .speedTo(22, 8)
                .hold(10)
                .turn(60, 12)
                .hold(20)
                .build();
        Drive drive = Drive.of(Scenario.of(route))
                .set("/sensors/imu/mounting=[0,0,180]")
                .go();
        assertThat(drive.resets())
                .filteredOn(line -> !line.contains("realigned"))
                .singleElement()
                .asString()
                .contains("diverged");
        assertThat(drive.modeAt(135).mode()).isEqualTo("gnss_aided");
        assertThat(drive.scoreFrom(55).horizontalMaxM()).isLessThan(6);
    }

    @Test
    void alignmentShowsNoSigmasOnceTheInertialRuns() {
        String sigma = "/nav/alignment/heading_sigma_deg";
        Drive drive = Drive.of(Scenario.of(Drive.town(30))).watching(sigma).go();
        assertThat(drive.realAt(8, sigma)).isEqualTo(180);
        assertThat(drive.values(sigma, 20, 30)).isEmpty();
    }

    @Test
    void aSavedCalibrationShortensTheNextStart(@TempDir Path state) {
        Route learning = Route.fromRest(0)
                .misaligned(2, 4)
                .hold(10)
                .speedTo(12, 8)
                .turn(90, 8)
                .hold(10)
                .turn(-180, 16)
                .speedTo(4, 6)
                .speedTo(14, 8)
                .turn(90, 10)
                .hold(10)
                .build();
        String looselyMounted = "/models/wheels/mounting_sigma_deg=8";
        Drive.of(Scenario.of(learning))
                .set(looselyMounted)
                .with(run -> run.state(state))
                .go();
        Scenario cruise = Scenario.of(Route.moving(100, 14)
                .misaligned(2, 4)
                .hold(25)
                .turn(90, 10)
                .hold(5)
                .build());
        assertThat(Drive.of(cruise).set(looselyMounted).go().entered("gnss_aided", 0))
                .isBetween(25.0, 40.0);
        Drive warm = Drive.of(cruise)
                .set(looselyMounted)
                .with(run -> run.state(state))
                .go();
        assertThat(warm.messages)
                .filteredOn(line -> line.contains("saved calibration"))
                .hasSize(1);
        assertThat(warm.entered("gnss_aided", 0)).isLessThan(7);
        assertThat(warm.score(7, 25).headingRmsDeg()).isLessThan(2);
    }

    @Test
    void aPlatformWithoutWheelsAlignsWhileSlidingSideways() {
        Route route = Route.fromRest(40)
                .slide(70, 1)
                .hold(9)
                .speedTo(6, 5)
                .turn(120, 12)
                .speedTo(2, 5)
                .speedTo(8, 5)
                .turn(-90, 10)
                .hold(20)
                .build();
        Drive drive = Drive.of(Needs.project("demos/missions/no-wheels.xml"), Scenario.of(route, Fault.outage(50, 60)))
                .go();
        assertThat(drive.entered("gnss_aided", 0)).isLessThan(30);
        assertThat(drive.modeAt(58).mode()).isEqualTo("coasting");
        assertThat(drive.scoreFrom(40).headingRmsDeg()).isLessThan(2);
        assertThat(drive.scoreFrom(10).horizontalMaxM()).isLessThan(8);
        assertThat(drive.messages).noneMatch(line -> line.contains("warning"));
    }
}
