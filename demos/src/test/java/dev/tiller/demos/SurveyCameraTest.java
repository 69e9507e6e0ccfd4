package dev.tiller.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.app.ModeChange;
import dev.tiller.app.Run;
import dev.tiller.app.RunListener;
import dev.tiller.app.Source;
import dev.tiller.pntos.simulator.Route;
import dev.tiller.pntos.simulator.Scenario;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SurveyCameraTest {
    @TempDir
    Path folder;

    @Test
    void picturesAreTakenOnlyWhileNavigationIsGoodAndCarryTheSolution() throws IOException {
        TreeMap<Double, String> modes = new TreeMap<>();
        Run.of(Needs.project("demos/missions/survey-camera.xml"))
                .config(Needs.project("demos/configs/survey-camera.toml"))
                .set("/pipelines/camera/nodes=['shutter', 'size', 'checksum', 'catalogue']")
                .set("/pipelines/camera/shutter/folder=" + folder)
                .set("/pipelines/camera/catalogue/file=" + folder.resolve("catalogue.jsonl"))
                .source(Source.simulator(Scenario.named("tunnel")))
                .listener(new RunListener() {
                    @Override
                    public void modeChanged(ModeChange change) {
                        modes.put(change.timeS(), change.mode());
                    }
                })
                .execute();

        List<String> lines = Files.readAllLines(folder.resolve("catalogue.jsonl"));
        assertThat(lines)
                .hasSize(40)
                .allSatisfy(line -> assertThat(line)
                        .contains("\"too_small\":false")
                        .containsPattern("\"latitude_deg\":47\\.\\d+.*\"sha256\":\\[\"\\p{XDigit}{64}\""));
        List<Double> times = lines.stream()
                .map(line -> Route.secondsAt(Long.parseLong(line.replaceAll(".*\"collected_at_ns\":(\\d+).*", "$1"))))
                .toList();
        assertThat(times)
                .allSatisfy(time ->
                        assertThat(modes.floorEntry(time + 0.02).getValue()).isEqualTo("gnss_aided"));
        assertThat(modes.subMap(times.get(0), times.get(39))).containsValue("coasting");
        assertThat(folder.resolve("000039.pgm")).exists();
    }
}
