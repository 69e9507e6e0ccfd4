package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderCommandTest {
    private final Path mission = Needs.project("demos/missions/ground-vehicle.xml");

    @TempDir
    Path folder;

    @Test
    void withNoFileTheMissionIsPrintedAndVariablesAreAddedOnRequest() {
        assertThat(Cli.run("render", mission).outOrFail()).contains("[?] ").doesNotContain("-> /nav/mode");
        assertThat(Cli.run("render", mission, "--variables").outOrFail()).contains("-> /nav/mode", "<- /operator/mode");
    }

    @Test
    void depthFoldsTheTree() {
        assertThat(Cli.run("render", mission, "--depth", 0).outOrFail())
                .hasLineCount(1)
                .contains(" hidden");
        assertThat(Cli.run("render", mission, "--subtrees", 0).outOrFail()).doesNotContain("SuperviseSensor");
        assertThat(Cli.run("render", mission, "--depth", -1).status()).isEqualTo(2);
    }

    @Test
    void everyNav2MissionIsDrawnAgainstItsPalette() throws IOException {
        Needs.program("dot");
        Path palette = Needs.shared("nav2/nav2_tree_nodes.xml");
        List<Path> missions;
        try (Stream<Path> files = Files.list(palette.getParent())) {
            missions = files.filter(file -> file.toString().endsWith(".xml") && !file.equals(palette))
                    .toList();
        }
        assertThat(missions).isNotEmpty().allSatisfy(file -> {
            Path svg = folder.resolve(file.getFileName() + ".svg");
            Cli.run("render", file, "--nodes", palette, "--variables", "-o", svg)
                    .outOrFail();
            assertThat(svg).content().contains("id=\"n1\"", "id=\"keys0\"");
        });
    }

    @Test
    void aMissionIsNeverOverwrittenByItsPicture() throws IOException {
        Path named = Files.copy(Needs.project("demos/missions/patrol.xml"), folder.resolve("patrol.txt"));

        assertThat(Cli.run("render", named, "-o", named).status()).isEqualTo(2);
        assertThat(named).hasSameTextualContentAs(Needs.project("demos/missions/patrol.xml"));
    }

    @Test
    void aReportIsMadeOnlyFromARecordingAndNeverOverIt() throws IOException {
        String header = "{\"type\":\"header\",\"format\":\"tiller-recording\",\"version\":1,\"name\":\"t\"}\n";
        Path recording = Files.writeString(folder.resolve("recording.jsonl"), header);
        Path page = folder.resolve("report.html");

        Child.Result refused = Cli.run("report", mission, "-o", page);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("not a Tiller recording");
        assertThat(page).doesNotExist();
        assertThat(Cli.run("report", recording, "-o", recording).status()).isEqualTo(2);
        assertThat(recording).hasContent(header);
        Cli.run("report", recording, "-o", page).outOrFail();
        assertThat(page).content().endsWith("</html>\n");
    }
}
