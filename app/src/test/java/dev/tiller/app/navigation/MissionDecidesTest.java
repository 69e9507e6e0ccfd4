package dev.tiller.app.navigation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tiller.app.Run;
import dev.tiller.app.Source;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.api.fusion.StandardFusionEngine;
import dev.tiller.pntos.api.fusion.StandardMeasurementModel;
import dev.tiller.pntos.api.fusion.StandardMeasurementProcessor;
import dev.tiller.pntos.api.fusion.StandardStateModelProvider;
import dev.tiller.pntos.api.fusion.StateModelingPlugin;
import dev.tiller.pntos.api.fusion.StateView;
import dev.tiller.pntos.navigation.models.InertialErrors;
import dev.tiller.pntos.simulator.Fault;
import dev.tiller.pntos.simulator.Route;
import dev.tiller.pntos.simulator.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissionDecidesTest {
    @TempDir
    Path folder;

    private Path missionWith(String pattern, String replacement) throws IOException {
        String original = Files.readString(Drive.GROUND_VEHICLE);
        String changed = original.replaceFirst(pattern, replacement);
        assertThat(changed).isNotEqualTo(original);
        Path subtrees = Files.createDirectories(folder.resolve("subtrees"));
        try (Stream<Path> files = Files.list(Drive.GROUND_VEHICLE.resolveSibling("subtrees"))) {
            for (Path file : files.toList()) {
                Files.copy(file, subtrees.resolve(file.getFileName()));
            }
        }
        return Files.writeString(folder.resolve("mission.xml"), changed);
    }

    @Test
    void withoutItsFusingLeafTheMissionNeverFuses() throws IOException {
        String gnss = "/nav/sources/gnss_position/";
        Drive drive = Drive.of(missionWith("<Fuse name=\"fuse GNSS\"[^>]*>", ""), Scenario.of(Drive.town(60)))
                .watching(gnss + "fused", gnss + "innovation_m")
                .go();
        assertThat(drive.values(gnss + "innovation_m", 0, 60)).hasSizeGreaterThan(40);
        assertThat(drive.values(gnss + "fused", 0, 60)).doesNotContain(true);
        assertThat(drive.solutions).isEmpty();
    }

    @Test
    void aSilentSensorIsReportedAndRetriedForEver() {
        Drive drive = Drive.of(Scenario.of(Route.fromRest(0).hold(60).build(), Fault.outage(0, 45)))
                .go();
        assertThat(drive.modeAt(40).reason())
                .isEqualTo("gnss_position sent nothing within its deadline of 10 s; trying again");
        assertThat(drive.entered("gnss_only", 0)).isBetween(46.0, 50.0);
    }

    @Test
    void aMisspeltSourceIsPointedOut() throws IOException {
        Drive drive = Drive.of(
                        missionWith("wheels;baro", "weels;baro"),
                        Scenario.of(Route.fromRest(0).hold(2).build()))
                .go();
        assertThat(drive.messages).anyMatch(line -> line.contains("'weels'") && line.contains("'wheels'"));
    }

    @Test
    void aUsersProcessorJoinsByConfigurationAndIsSwitchedOnByTheMission() throws IOException {
        Drive drive = Drive.of(missionWith("wheels;baro", "wheels;baro;depth"), Scenario.of(Drive.town(60)))
                .with(run -> run.plugin(new TenMetresDown()))
                .set(
                        "/sensors/baro/channel=\"\"",
                        "/sensors/depth/channel=/sensor/baro",
                        "/models/depth/processor=ten_down")
                .watching("/nav/sources/depth/fused", "/nav/sources/depth/innovation_m")
                .go();
        assertThat(drive.valueAt(59, "/nav/sources/depth/fused")).isEqualTo(true);
        assertThat(drive.realAt(59, "/nav/sources/depth/innovation_m")).isCloseTo(10, within(0.5));
    }

    @Test
    void aSensorWithNoProcessorIsRefusedAtTheStart() {
        Drive drive = Drive.of(Scenario.of(Drive.town(20)))
                .set("/sensors/depth/channel=/depth", "/models/depth/processor=hight");
        assertThatThrownBy(drive::go)
                .isInstanceOf(InputException.class)
                .hasMessageContaining("/models/depth/processor", "'height'");
    }

    @Test
    void aModelOfNoSourceIsRefusedAtTheStart() {
        Drive drive = Drive.of(Scenario.of(Drive.town(20))).set("/models/gnss_postion/noise_m=1");
        assertThatThrownBy(drive::go).isInstanceOf(InputException.class).hasMessageContaining("'gnss_position'");
    }

    @Test
    void aScriptMayReadStatusThatNoLeafDoes() throws IOException {
        String slow = "<ForceSuccess _skipIf=\"{/nav/solution/speed_mps} > 50\"><AlwaysSuccess/></ForceSuccess>$0";
        Drive drive = Drive.of(missionWith("<Parallel name=\"navigate and learn\"", slow), Scenario.of(Drive.town(20)))
                .go();
        assertThat(drive.modeAt(20).mode()).isEqualTo("gnss_aided");
    }

    @Test
    void cuttingALogShortLeavesEarlierSolutionsTheSame() throws IOException {
        Path whole = folder.resolve("whole.lcm");
        Scenario.of(Drive.town(100), Fault.step(50, 70, 100, 0)).writeLog(whole);
        byte[] log = Files.readAllBytes(whole);
        Path cut = Files.write(folder.resolve("cut.lcm"), Arrays.copyOf(log, log.length * 3 / 5));
        byte[] earlier = solutionOf(cut);
        assertThat(earlier.length).isGreaterThan(40_000);
        assertThat(solutionOf(whole)).hasSizeGreaterThan(earlier.length).startsWith(earlier);
    }

    private byte[] solutionOf(Path log) throws IOException {
        Path out = folder.resolve("out");
        Run.of(Drive.GROUND_VEHICLE).source(Source.log(log)).out(out).execute();
        return Files.readAllBytes(out.resolve("solution.lcm"));
    }

    /** Says, with little confidence, that the platform is ten metres below the inertial. */
    private record TenMetresDown() implements StateModelingPlugin, StandardStateModelProvider {
        @Override
        public String identifier() {
            return "depth models";
        }

        @Override
        public boolean supportsProvider(Class<?> type) {
            return type.isInstance(this);
        }

        @Override
        public <T> Optional<T> newStateModelProvider(Class<T> type) {
            return Optional.of(type.cast(this));
        }

        @Override
        public Optional<StandardMeasurementProcessor> newProcessor(
                String identifier, StandardFusionEngine engine, String label, List<String> blocks, String configGroup) {
            return identifier.equals("ten_down") ? Optional.of(new Depth(label, blocks)) : Optional.empty();
        }
    }

    private record Depth(String label, List<String> stateBlockLabels) implements StandardMeasurementProcessor {
        @Override
        public Optional<StandardMeasurementModel> generateModel(Message message, StateView states) {
            DMatrixRMaj jacobian = new DMatrixRMaj(1, InertialErrors.SIZE);
            jacobian.set(0, InertialErrors.POSITION + 2, 1);
            return Optional.of(StandardMeasurementModel.linear(
                    new DMatrixRMaj(new double[] {10}), jacobian, new DMatrixRMaj(new double[] {100})));
        }

        @Override
        public Depth copy() {
            return this;
        }
    }
}
