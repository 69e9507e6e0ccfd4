package dev.tiller.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.app.ModeChange;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class RunCommandTest {
    private static final Path GROUND_VEHICLE = Needs.project("demos/missions/ground-vehicle.xml");

    @TempDir
    Path folder;

    @Test
    void theTunnelPrintsEachModeAndItsErrorAgainstTruth() {
        String out = Cli.run("run", GROUND_VEHICLE, "--simulate", "tunnel").outOrFail();
        assertThat(out).containsSubsequence("waiting", "gnss_aided", "coasting", "gnss_aided", "was halted", "truth");
    }

    @ParameterizedTest
    @CsvSource({"<AlwaysSuccess/>,0", "<AlwaysFailure/>,1", "<Nonesuch/>,2", "<Sequence>,2"})
    void theExitStatusSaysHowTheMissionEnded(String tree, int status) throws IOException {
        assertThat(Cli.run("run", mission(tree)).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({
        "--log,,input: no such file",
        "--log,'',input: byte 0: the file is empty",
        "--log,some words,input: byte 0: not an LCM event log",
        "--config,[mission,input:1:",
        "--config,mission.tick_hs = 5,tick_hz",
        "--out,a file,not a folder"
    })
    void unusableInputGetsOneLine(String option, String content, String expected) throws IOException {
        Path input = folder.resolve(option.equals("--config") ? "input.toml" : "input");
        if (content != null) {
            Files.writeString(input, content);
        }
        Child.Result result = Cli.run("run", mission("<AlwaysSuccess/>"), option, input);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err().replace(".toml", "").lines())
                .singleElement()
                .asString()
                .contains(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--speed=2",
                "--simulate=tunnel --speed=0",
                "--simulate=tunel",
                "--log=a --lcm=b",
                "--lcm=udpm://"
            })
    void optionsThatMakeNoSenseAreRefused(String options) throws IOException {
        Object[] words = Stream.concat(Stream.of("run", mission("<AlwaysSuccess/>")), Stream.of(options.split(" ")))
                .toArray();
        assertThat(Cli.run(words).status()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    void aSignalHaltsTheTreeEndsTheRecordingWithThatHaltAndGivesZero(String signal) throws Exception {
        Path mission = mission("<Sequence><Script code=\"{/nav/mode} := 'busy'\"/><AlwaysRunning/></Sequence>");
        // A process started in the background of a script inherits an order to ignore SIGINT.
        List<String> hearing = List.of(Needs.program("env").toString(), "--default-signal=INT");
        Process run = Child.command(hearing, Child.javaWords(Tiller.class), "run", mission, "--out", folder)
                .builder()
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader out = run.inputReader(UTF_8)) {
            assertThat(out.readLine()).contains("busy");
            Child.command("sh", "-c", "kill -s \"$0\" \"$1\"", signal, run.pid())
                    .run()
                    .outOrFail();
            assertThat(out.readLine()).contains("was halted");
            assertThat(run.waitFor()).isZero();
        } finally {
            run.destroyForcibly();
        }
        List<String> recording = Files.readAllLines(folder.resolve("recording.jsonl"));
        assertThat(recording.subList(recording.size() - 2, recording.size())).anyMatch(line -> line.contains("halt"));
    }

    @Test
    void whenTheDiskFillsTheMissionGoesOnTheLossIsStatedAndTheEarlierRunStays() throws IOException {
        Cli.run("run", mission("<AlwaysSuccess/>"), "--out", folder).outOrFail();
        byte[] earlier = Files.readAllBytes(folder.resolve("recording.jsonl"));
        List<String> smallFiles = List.of("sh", "-c", "ulimit -f 100 && exec \"$@\"", "sh");
        List<String> tiller = Child.javaWords(Tiller.class, "-XX:TieredStopAtLevel=1");
        Child.Result result = Child.command(
                        smallFiles, tiller, "run", GROUND_VEHICLE, "--simulate=tunnel", "--out", folder)
                .run();

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.out()).contains("was halted after 300.0 s");
        assertThat(result.err())
                .contains("unfinished-1: the files are not whole")
                .doesNotContain("\tat ");
        assertThat(folder.resolve("recording.jsonl")).hasBinaryContent(earlier);
    }

    @Test
    void onATerminalTheBarMakesWayForEachLineAndIsGoneAtTheEnd() {
        StringWriter screen = new StringWriter();
        PrintWriter both = new PrintWriter(screen);
        try (RunDisplay display = new RunDisplay(both, both, true)) {
            display.progress(60, OptionalDouble.of(0.5));
            display.modeChanged(new ModeChange(61, "coasting", "no\nfix"));
        }
        assertThat(screen.toString())
                .containsSubsequence("#-", "50%\r ", "\r    61.0 s  coasting    no fix", "50%")
                .endsWith(" \r");
    }

    private Path mission(String tree) throws IOException {
        return Files.writeString(
                folder.resolve("mission.xml"),
                "<root BTCPP_format=\"4\"><BehaviorTree ID=\"Main\">" + tree + "</BehaviorTree></root>");
    }

    @Test
    void aHugeTreeIsDrawnOnlyAsDeepAsGraphvizCanManage() throws IOException {
        Needs.program("dot");
        String branch = "<Sequence name='branch'>" + "<AlwaysSuccess name='twig'/>".repeat(1500) + "</Sequence>";
        Path out = folder.resolve("out");
        Cli.run("run", mission("<Sequence>" + branch + branch + "</Sequence>"), "--out", out)
                .outOrFail();
        assertThat(Files.readString(out.resolve("tree.svg"))).contains("branch").doesNotContain("twig");
    }

    @Test
    void aMisspeltGroupOrSavedSettingIsNamedAndAUsersOwnKeyIsNot() throws IOException {
        Path state = folder.resolve("state");
        Cli.run("registry", "--state", state, "set", "/mission/tik_hz", 5).outOrFail();
        Path config = Files.writeString(folder.resolve("car.toml"), "[mision]\nsolution_hz = 2\n[survey]\nlaps = 3\n");
        Child.Result result = Cli.run("run", mission("<AlwaysSuccess/>"), "--config", config, "--state", state);
        assertThat(result.status()).isZero();
        assertThat(result.err())
                .contains("car.toml:2: nothing reads /mision/solution_hz. Did you mean '/mission/solution_hz'?")
                .contains("nothing reads /mission/tik_hz")
                .doesNotContain("laps");
    }
}
