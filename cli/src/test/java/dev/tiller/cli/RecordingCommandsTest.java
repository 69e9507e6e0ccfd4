package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.bt.recording.Recorder;
import dev.tiller.bt.testing.ManualClock;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecordingCommandsTest {
    private static final String MISSION = """
            <root BTCPP_format="4"><BehaviorTree ID="Main">
              <ReactiveSequence><Script name="judge" code="deep := depth_m > 2.5"/><AlwaysRunning/></ReactiveSequence>
            </BehaviorTree></root>""";

    @TempDir
    Path folder;

    private Path record(int ticks, String padding) {
        Mission mission = new MissionLoader().load("dive.xml", MISSION);
        Blackboard board = new Blackboard();
        ManualClock clock = new ManualClock();
        Path file = folder.resolve("recording.jsonl");
        Tree tree = mission.build(board, clock);
        try (Recorder recorder = Recorder.of(tree)
                .file(file)
                .mission(mission.file(), mission.sources())
                .start()) {
            for (int i = 0; i < ticks; i++) {
                board.setAll("gauge", Map.of("/depth_m", (double) i, "/note", padding + i), false);
                tree.tick();
                clock.advance(Duration.ofMillis(100));
            }
            tree.close();
        }
        return file;
    }

    @Test
    void activityFiltersByKeyClientTypeAndTime() {
        Path file = record(6, "");
        assertThat(Cli.run(
                                "activity",
                                file,
                                "--key",
                                "^/dep",
                                "--client",
                                "gauge",
                                "--type",
                                "write",
                                "--from",
                                0.3,
                                "--to",
                                0.3,
                                "--json")
                        .outOrFail())
                .isEqualTo(
                        "{\"t\":0.3,\"tick\":3,\"type\":\"WRITE\",\"key\":\"/depth_m\",\"client\":\"gauge\",\"previous\":2.0,\"current\":3.0}\n");
        assertThat(Cli.run("activity", folder, "--client", "judge", "--type", "READ")
                        .outOrFail()
                        .lines())
                .hasSize(6)
                .allMatch(line -> line.matches(".*/depth_m +: READ +\\| judge +\\|.*"));
    }

    @Test
    void aRecordingManyTimesTheHeapIsStreamed() throws IOException {
        Path file = record(20_000, "x".repeat(4000));
        assertThat(Files.size(file)).isGreaterThan(80_000_000);
        var words = Child.javaWords(Tiller.class, "-Xmx12m");
        assertThat(Child.command(words, "activity", file, "--key", "depth", "--from", 1999.9)
                        .run()
                        .outOrFail())
                .contains("19999");
    }

    @Test
    void replayExitsZeroOnAMatchAndOneAtTheFirstDifference() throws IOException {
        Path file = record(6, "");
        assertThat(Cli.run("replay", file).outOrFail()).startsWith("All 6 ticks match");
        Path other = Files.writeString(folder.resolve("other.xml"), MISSION.replace("2.5", "3.5"));
        Child.Result result = Cli.run("replay", file, "--mission", other);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).contains("Tick 4, at 0.3 s", "/deep");
    }

    @Test
    void whyTakesATimeAndAKeyAndRefusesADecimalComma() {
        Path file = record(6, "");
        assertThat(Cli.run("why", file, "--at", 0.3, "/deep").outOrFail()).contains("/depth_m = 3.0", "\"gauge\"");
        assertThat(Cli.run("why", file, "--at", "0,3").status()).isEqualTo(2);
        assertThat(Cli.run("why", folder.resolve("none"), "--at", 1).err())
                .hasLineCount(1)
                .contains("no such file");
    }

    @Test
    void activitySaysWhenItsFiltersCanMatchNothing() {
        Path file = record(2, "");
        assertThat(Cli.run("activity", file, "--client", "guage").err()).contains("Did you mean 'gauge'?");
        assertThat(Cli.run("activity", file, "--client", "gauge", "--from", 9).err())
                .isEmpty();
        assertThat(Cli.run("activity", file, "--from", 2, "--to", 1).status()).isEqualTo(2);
        assertThat(Cli.run("activity", file, "--key", "(").err())
                .contains("not a regular expression")
                .doesNotContain("Exception");
    }

    @Test
    void aReportIsMadeFromAFolderAndNeverOverAFileOfAnotherKind() throws IOException {
        record(2, "");
        Cli.run("report", folder, "-o", folder.resolve("page.html")).outOrFail();
        assertThat(folder.resolve("page.html")).isNotEmptyFile();
        Path mission = Files.writeString(folder.resolve("dive.xml"), MISSION);
        assertThat(Cli.run("report", folder, "-o", mission).status()).isEqualTo(2);
        assertThat(mission).hasContent(MISSION);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "UTF-32"})
    void aRecordingInAnUnmarkedWideEncodingIsRefusedWithThatCause(String encoding) throws IOException {
        Path file = record(2, "");
        Files.writeString(file, Files.readString(file), Charset.forName(encoding));
        assertThat(Cli.run("why", file, "--at", 0).err()).contains(":1:", "Save it as UTF-8");
    }

    @Test
    void aResavedRecordingReadsTheSameOrSaysWhatIsWrong() throws IOException {
        Path file = record(3, "é");
        String text = Files.readString(file);
        String answer = Cli.run("why", file, "--at", 0.2).outOrFail();
        Files.writeString(file, "\uFEFF" + text.replace("\n", "\r\n  \t\r\n"));
        assertThat(Cli.run("why", file, "--at", 0.2).outOrFail()).isEqualTo(answer);
        Files.writeString(file, text.replace('\n', '\r'));
        assertThat(Cli.run("why", file, "--at", 0.2).err()).contains("no line feed");
        Files.writeString(file, text, Charset.forName("windows-1252"));
        assertThat(Cli.run("why", file, "--at", 0.2).err()).contains("not UTF-8");
        Files.writeString(file, text.replace("\"t\":0.1", "\"t\":null"));
        assertThat(Cli.run("why", file, "--at", 0.2).err()).contains("its time, null,");
    }

    @Test
    void aReportIsNotMadeFromAPipeThatWouldLoseItsStart() {
        Path pipe = folder.resolve("pipe");
        Needs.program("mkfifo");
        Child.command("mkfifo", pipe).run().outOrFail();
        assertThat(Cli.run("report", pipe, "-o", folder.resolve("page.html")).err())
                .contains("Save it as a file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM"})
    void aRecordingCopiedByPowerShellReadsTheSame(String encoding) throws IOException {
        Path file = record(3, "é上😀".repeat(5000));
        String activity = Cli.run("activity", file, "--json").outOrFail();
        Files.writeString(file, Files.readString(file).replace("\n", "\r\n"), Charset.forName(encoding));
        assertThat(Cli.run("activity", file, "--json").outOrFail()).isEqualTo(activity);
    }
}
