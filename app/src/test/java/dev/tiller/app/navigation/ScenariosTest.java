package dev.tiller.app.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.app.ModeChange;
import dev.tiller.app.Run;
import dev.tiller.app.RunListener;
import dev.tiller.app.Source;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.lcm.AspnCodec;
import dev.tiller.pntos.lcm.LogWriter;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real drives, judged by their own scoring tool against their own targets. */
class ScenariosTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "clean",
                "outage-600",
                "outages-60",
                "spoof-step",
                "spoof-drag",
                "frozen",
                "wild-fixes",
                "wrong-at-boot",
                "moving-start",
                "imu-gap",
                "untidy",
                "boulder"
            })
    void oneMissionMeetsEveryTarget(String scenario) throws IOException {
        String car = scenario.equals("boulder") ? "boulder" : "dayton";
        List<ModeChange> modes = navigate(
                Run.of(Drive.GROUND_VEHICLE).config(Needs.project("demos/configs/" + car + ".toml")), scenario);
        Child.Result score = Child.command(
                        Needs.python(), Needs.shared("drives/drive"), "score", scenario, folder.resolve("solution.lcm"))
                .run();
        assertThat(score.status()).as(score.out() + score.err()).isZero();
        assertThat(modes.stream().filter(change -> change.reason().startsWith("reset")))
                .hasSize(scenario.equals("wrong-at-boot") ? 1 : 0);
        if (scenario.equals("clean")) {
            assertThat(modes)
                    .extracting(ModeChange::mode)
                    .containsOnlyOnce("gnss_aided")
                    .endsWith("gnss_aided");
        }
    }

    @Test
    void anImuThatIsUpsideDownAndBackwardsWorksWithNoConfiguration() throws IOException {
        List<ModeChange> modes = navigate(Run.of(Drive.GROUND_VEHICLE), "boulder");
        assertThat(modes)
                .filteredOn(change -> change.timeS() > 60)
                .hasSize(21)
                .allMatch(change -> change.reason().matches("gnss_position (has been silent|agrees).*"));
    }

    private List<ModeChange> navigate(Run run, String scenario) throws IOException {
        List<ModeChange> modes = new ArrayList<>();
        List<Pva> solutions = new ArrayList<>();
        run.source(Source.log(Needs.drive(scenario)))
                .listener(new RunListener() {
                    @Override
                    public void modeChanged(ModeChange change) {
                        modes.add(change);
                    }

                    @Override
                    public void solution(Pva solution) {
                        solutions.add(solution);
                    }
                })
                .execute();
        try (LogWriter log = new LogWriter(Files.newOutputStream(folder.resolve("solution.lcm")))) {
            for (Pva solution : solutions) {
                log.write(solution.timeNanos() / 1000, "/solution/pntos/pva", AspnCodec.encode(solution));
            }
        }
        return modes;
    }
}
