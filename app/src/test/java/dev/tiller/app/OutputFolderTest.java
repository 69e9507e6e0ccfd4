package dev.tiller.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
    @TempDir
    Path folder;

    @Test
    void anEarlierRunIsReplacedWholeAndOtherFilesStay() throws IOException {
        completeRun("first", OutputFolder.PICTURE, OutputFolder.REPORT);
        Files.writeString(folder.resolve("notes.txt"), "mine");
        completeRun("second", OutputFolder.REPORT);
        assertThat(SmallRuns.contentsOf(folder)).containsOnlyKeys("modes.csv", "notes.txt", "report.html");
        assertThat(folder.resolve("report.html")).hasContent("second");
    }

    @Test
    void aRunThatBreaksOffLeavesTheEarlierOneWholeAndItsOwnFilesBesideIt() throws IOException {
        completeRun("first", OutputFolder.REPORT);
        try (OutputFolder out = OutputFolder.claim(folder, List.of())) {
            Files.writeString(out.workplace().resolve(OutputFolder.REPORT), "broken");
        }
        assertThat(folder.resolve("report.html")).hasContent("first");
        completeRun("third", OutputFolder.REPORT);
        assertThat(folder.resolve("unfinished-1/report.html")).hasContent("broken");
    }

    @ParameterizedTest
    @ValueSource(strings = {"report.html", "modes.csv", "solution.lcm", "recording.jsonl", "tree.svg"})
    void aFileThatNoRunWroteIsNeverWrittenOver(String name) throws IOException {
        Files.writeString(folder.resolve(name), "mine");
        assertThatThrownBy(() -> OutputFolder.claim(folder, List.of())).hasMessageContaining("not from an earlier run");
        assertThat(SmallRuns.contentsOf(folder)).containsOnlyKeys(name);
    }

    @Test
    void anInputIsNeverWrittenOverUnderAnyName(@TempDir Path elsewhere) throws IOException {
        completeRun("first", OutputFolder.SOLUTION_LOG);
        Path alias = Files.createSymbolicLink(elsewhere.resolve("drive.lcm"), folder.resolve("solution.lcm"));
        assertThatThrownBy(() -> OutputFolder.claim(folder, List.of(alias))).hasMessageContaining("an input");
    }

    @Test
    void twoRunsCannotShareAFolder() throws IOException {
        try (OutputFolder first = OutputFolder.claim(folder, List.of())) {
            assertThatThrownBy(() -> OutputFolder.claim(first.workplace(), List.of()))
                    .hasMessageContaining("another run");
        }
    }

    @Test
    void aRunThatNeverBeganLeavesNoFolder() throws IOException {
        try (OutputFolder out = OutputFolder.claim(folder.resolve("out"), List.of())) {
            Files.writeString(out.workplace().resolve(OutputFolder.MODES), Tables.MODES_HEADER);
            out.discard();
        }
        assertThat(folder).isEmptyDirectory();
    }

    private void completeRun(String content, String... names) throws IOException {
        try (OutputFolder out = OutputFolder.claim(folder, List.of())) {
            Files.writeString(out.workplace().resolve(OutputFolder.MODES), Tables.MODES_HEADER);
            for (String name : names) {
                Files.writeString(out.workplace().resolve(name), content);
            }
            out.commit();
        }
    }
}
