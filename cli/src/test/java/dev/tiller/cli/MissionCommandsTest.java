package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code trace}, {@code check} and {@code nodes}. */
class MissionCommandsTest {
    private static final Comparator<JsonNode> NUMBERS_BY_VALUE = (one, other) ->
            one.equals(other) || (one.isNumber() && other.isNumber() && one.asDouble() == other.asDouble()) ? 0 : 1;

    private final ObjectMapper json = new ObjectMapper();

    @TempDir
    Path folder;

    @Test
    void traceReproducesEveryConformanceTrace() throws IOException {
        for (String line : Files.readAllLines(Needs.shared("conformance").resolve("btcpp-traces.jsonl"))) {
            JsonNode wanted = json.readTree(line);
            Path file = Files.writeString(
                    folder.resolve("case.xml"), wanted.get("xml").asText());
            JsonNode got = json.readTree(Cli.run("trace", file, "--ticks", wanted.get("ticks"), "--json")
                    .out());
            if (wanted.has("expect_error")) {
                assertThat(got.at("/error/phase").asText())
                        .as(line)
                        .isIn("load", wanted.get("expect_error").asText());
            } else {
                assertThat((Object) got.get("ticks")).as(line).isEqualTo(wanted.get("expect"));
                assertThat(got.get("blackboard").equals(NUMBERS_BY_VALUE, wanted.get("blackboard")))
                        .as(line)
                        .isTrue();
            }
        }
    }

    @Test
    void traceMovesTheClockByOnePeriodATick() throws IOException {
        Path file = mission("<Timeout msec='{limit}'><AlwaysRunning name='wait'/></Timeout>");
        assertThat(Cli.run("trace", file, "--ticks", 3, "--period-ms", 1_800_000, "--set", "limit=3600000")
                        .outOrFail())
                .isEqualToNormalizingNewlines("""
                        tick 1  RUNNING  ticked: wait
                        tick 2  RUNNING  ticked: wait
                        tick 3  FAILURE  halted: wait
                        /limit = 3600000
                        """);
    }

    @Test
    void traceGoesOnPastAFileThatFails() throws IOException {
        Child.Result result = Cli.run(
                "trace",
                folder.resolve("absent.xml"),
                mission("<Script code='x'/>"),
                mission("<AlwaysFailure/>"),
                "--ticks",
                1,
                "--json");
        assertThat(result.status()).isEqualTo(ExitStatus.UNUSABLE);
        assertThat(result.out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("\"phase\":\"load\""),
                        line -> assertThat(line).contains("\"phase\":\"tick\"", "/x has no value"),
                        line -> assertThat(line).contains("\"status\":\"FAILURE\""));
    }

    @Test
    void checkExitsWithOneForErrorsAndZeroForWarningsAlone() throws IOException {
        Path file = mission("<Script code='spare := battery'/>");
        Path config = Files.writeString(folder.resolve("rover.toml"), "battery = 80");
        assertThat(Cli.run("check", file).status()).isEqualTo(ExitStatus.FAILED);
        assertThat(Cli.run("check", file, "--input", "battery").outOrFail())
                .contains("[unread-key]", "0 errors, 1 warning");
        assertThat(Cli.run("check", file, "--config", config).status()).isEqualTo(ExitStatus.DONE);
        assertThat(Cli.run("check", mission("<Sequence>")).status()).isEqualTo(ExitStatus.FAILED);
        assertThat(Cli.run("check", folder.resolve("absent.xml")).status()).isEqualTo(ExitStatus.UNUSABLE);
    }

    @Test
    void checkGivesEveryPartOfAFindingAsJson() throws IOException {
        Path file = mission("\n<Sleep name='nap' msec='1' msecs='2'/>");
        JsonNode finding = json.readTree(Cli.run("check", file, "--json").out()).at("/findings/0");
        assertThat(Stream.of("rule", "severity", "file", "line", "node")
                        .map(field -> finding.get(field).asText()))
                .containsExactly("unknown-port", "error", file.toString(), "2", "nap");
        assertThat(finding.get("mend").asText()).contains("'msec'");
    }

    @Test
    void withAPaletteAnUnwrittenKeyIsAnErrorOnlyOnceInputsAreDeclared() throws IOException {
        Path palette = Files.writeString(folder.resolve("palette.xml"), """
                <root BTCPP_format="4"><TreeNodesModel>
                  <Action ID="Go"><input_port name="to" type="Pose"/><input_port name="along" type="Path"/></Action>
                </TreeNodesModel></root>""");
        Path file = mission("<Go to='{goal}'/>");
        assertThat(Cli.run("check", file, "--nodes", palette).outOrFail()).contains("warning", "[unwritten-key]");
        assertThat(Cli.run("check", file, "--nodes", palette, "--input", "other")
                        .status())
                .isEqualTo(ExitStatus.FAILED);
        assertThat(Cli.run("check", mission("<Go to='{k}' along='{k}'/>"), "--nodes", palette)
                        .out())
                .contains("[type-conflict]");
    }

    @Test
    void aUsersJarAddsItsLeafToEveryCommand() {
        Path jar = winchJar();
        Path file = Needs.project("demos/missions/winch.xml");
        assertThat(Cli.run("check", file).out()).contains("no node type is called PayOut");
        assertThat(Cli.run("check", file, "--plugins", jar).outOrFail()).contains("no faults found");
        assertThat(Cli.run("nodes", "--plugins", jar).outOrFail())
                .contains("<input_port name=\"speed_mps\" type=\"double\" default=\"0.5\">How fast.</input_port>");
        assertThat(Cli.run("trace", file, "--plugins", jar, "--ticks", 3, "--period-ms", 1000)
                        .outOrFail())
                .contains("tick 2  RUNNING", "tick 3  SUCCESS  ticked: lower the probe, deep enough", "/cable_m = 1.0");
        assertThat(Cli.run("nodes", "--plugins", file).err()).contains("not a jar");
    }

    private Path winchJar() {
        Path classes = folder.resolve("classes");
        Path jar = folder.resolve("winch.jar");
        List<String> javac = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString()));
        for (String name : List.of("PayOut", "WinchLeaves")) {
            javac.add(Needs.project("demos/src/main/java/dev/tiller/demos/winch/" + name + ".java")
                    .toString());
        }
        runTool("javac", javac.toArray(String[]::new));
        String resources = Needs.project("demos/src/main/resources").toString();
        String services = "META-INF/services/dev.tiller.bt.NodeLibrary";
        runTool("jar", "cf", jar.toString(), "-C", classes.toString(), ".", "-C", resources, services);
        return jar;
    }

    private static void runTool(String name, String... arguments) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private Path mission(String top) throws IOException {
        String xml = "<root BTCPP_format='4'><BehaviorTree ID='Main'>" + top + "</BehaviorTree></root>";
        return Files.writeString(Files.createTempFile(folder, "mission", ".xml"), xml);
    }
}
