package dev.tiller.app.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.pntos.simulator.Fault;
import dev.tiller.pntos.simulator.Scenario;
import dev.tiller.testkit.Needs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorTest {
    private static final Scenario TOWN = Scenario.of(Drive.town(100));
    private static final String SOURCES = "/nav/sources/";

    @Test
    void anExcludedSensorIsWatchedButNotFusedUntilItIsLetBackIn() {
        Drive drive = Drive.of(TOWN)
                .at(40, "/operator/exclude", List.of("GNSS", "wheels"))
                .at(60, "/operator/exclude", List.of())
                .watching(
                        SOURCES + "gnss_velocity/fused",
                        SOURCES + "wheels/fused",
                        SOURCES + "gnss_position/innovation_m")
                .go();
        assertThat(drive.modeAt(50).reason()).isEqualTo("gnss_position is excluded by the operator");
        assertThat(drive.values(SOURCES + "gnss_velocity/fused", 42, 60)).containsExactly(false);
        assertThat(drive.values(SOURCES + "wheels/fused", 42, 60)).containsExactly(false);
        assertThat(drive.values(SOURCES + "gnss_position/innovation_m", 42, 60)).hasSizeGreaterThan(10);
        assertThat(drive.entered("gnss_aided", 45)).isBetween(61.0, 64.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"coasting", "gnss_only"})
    void aForcedModeHoldsUntilItIsReleased(String mode) {
        Drive drive = Drive.of(TOWN)
                .at(40, "/operator/mode", mode)
                .at(55, "/operator/mode", "auto")
                .go();
        assertThat(drive.modeAt(54).mode()).isEqualTo(mode);
        assertThat(drive.modeAt(54).reason()).isEqualTo("the operator forces this mode");
        assertThat(drive.entered("gnss_aided", 41)).isBetween(54.9, 70.0);
    }

    @Test
    void forcingGnssAidedAcceptsADistrustedGnssAtOnce() {
        Drive drive = Drive.of(Scenario.of(Drive.town(100), Fault.step(0, 50, 100, 0)))
                .at(60, "/operator/mode", "gnss_aided")
                .go();
        assertThat(drive.resets()).singleElement().asString().contains("the operator forced gnss_aided");
        assertThat(drive.scoreFrom(65).horizontalMaxM()).isLessThan(5);
    }

    @Test
    void aMisspeltModeOrSourceIsAnswered() {
        Drive drive = Drive.of(Scenario.of(Drive.town(50)))
                .at(30, "/operator/mode", "costing")
                .at(35, "/operator/exclude", List.of("gnss_velocity", "weels", "Baro"))
                .at(40, "/operator/mode", "auto")
                .go();
        assertThat(drive.modeAt(31).mode()).isEqualTo("gnss_aided");
        assertThat(drive.modeAt(31).reason()).startsWith("the operator asks for 'costing', which is no mode");
        assertThat(drive.modeAt(41).reason()).startsWith("the operator left the choice to the mission");
        assertThat(drive.messages)
                .filteredOn(line -> line.contains("/operator/exclude"))
                .singleElement()
                .asString()
                .contains("no source 'weels'", "wheels");
    }

    @Test
    void theMissionWithoutWheelsObeysTheOperatorToo() {
        Drive drive = Drive.of(Needs.project("demos/missions/no-wheels.xml"), Scenario.of(Drive.town(50)))
                .at(35, "/operator/mode", "coasting")
                .at(45, "/operator/pause", true)
                .go();
        assertThat(drive.modeAt(44).mode()).isEqualTo("coasting");
        assertThat(drive.modeAt(46).mode()).isEqualTo("paused");
    }

    @Test
    void eachRequestRealignsOnce() {
        Drive drive = Drive.of(TOWN)
                .at(40, "/operator/realign", true)
                .at(70, "/operator/realign", true)
                .go();
        assertThat(drive.modeAt(40.3).reason()).isEqualTo("the operator asked to realign");
        assertThat(drive.resets()).hasSize(2);
        assertThat(drive.modeAt(100).mode()).isEqualTo("gnss_aided");
    }

    @Test
    void aPausedMissionDecidesNothingWhileNavigationGoesOn() {
        Drive drive = Drive.of(Scenario.of(Drive.town(100), Fault.outage(50, 80)))
                .at(40, "/operator/pause", true)
                .at(70, "/operator/pause", false)
                .go();
        assertThat(drive.modeAt(69).mode()).isEqualTo("paused");
        assertThat(drive.entered("coasting", 0)).isBetween(69.9, 71.0);
        assertThat(drive.score(40, 70).solutions()).isGreaterThanOrEqualTo(30);
        assertThat(drive.modeAt(100).mode()).isEqualTo("gnss_aided");
    }
}
