package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.pntos.simulator.Fault;
import dev.tiller.pntos.simulator.Route;
import dev.tiller.pntos.simulator.Scenario;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One story for each provider, told by {@code live_peer.py} with LCM's own tools in a network namespace. */
class LiveLcmTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"udpm://239.255.76.67:7667?ttl=0", "tcpq://127.0.0.1:7700"})
    void aLogPlayedAtTwentyTimesItsSpeedGivesTheModesOfTheFile(String url) throws IOException {
        List<String> namespace = Needs.networkNamespace();
        Path python = Needs.python("lcm", "aspn23_lcm");
        Needs.program("lcm-logger");
        Needs.program("lcm-logplayer");
        assumeTrue(Files.exists(Path.of("/usr/share/java/lcm.jar")), "Skipped: LCM's relay (liblcm-java) is absent.");
        generatePythonTypes();
        List<String> run = writeDrive();
        Child.Result onFile = Cli.run(Stream.concat(
                        Stream.of("run", "--log", folder.resolve("drive.lcm"), "--out", folder.resolve("file")),
                        run.stream())
                .toArray());
        assertThat(onFile.status()).as(onFile.err()).isZero();

        Child.Result peer = Child.command(
                        namespace,
                        python,
                        Needs.project("cli/src/test/python/live_peer.py"),
                        url,
                        folder,
                        Child.javaWords(Tiller.class, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"),
                        "--",
                        run,
                        List.of("--out", folder.resolve("live").toString()))
                .limit(Duration.ofMinutes(5))
                .run();

        assertThat(peer.outOrFail().lines())
                .containsExactly("reply /nav/mode False", "command 0", "run 0", "solutions True True True");
        assertThat(peer.err()).as("the fragmented fix, and the one cut short").contains("1 doubled", "1 malformed");
        List<String> modes = Files.readAllLines(folder.resolve("file/modes.csv"));
        assertThat(modes).anyMatch(row -> row.contains(",coasting,"));
        assertThat(Files.readAllLines(folder.resolve("live/modes.csv"))).startsWith(modes.toArray(String[]::new));
    }

    private void generatePythonTypes() throws IOException {
        try (Stream<Path> types = Files.list(Needs.project("pntos-bridge/lcm/src/main/resources/lcmtypes"))) {
            Child.command(Needs.program("lcm-gen"), "--python", "--ppath", folder, types.toList())
                    .run()
                    .outOrFail();
        }
    }

    /** Returns the words that the run on the file and the live one share. */
    private List<String> writeDrive() throws IOException {
        Route route = Route.fromRest(30)
                .hold(15)
                .speedTo(15, 10)
                .turn(90, 10)
                .hold(45)
                .build();
        Scenario scenario = Scenario.of(route, Fault.outage(50, 60));
        scenario.writeLog(folder.resolve("drive.lcm"));
        try (Blackboard board = new Blackboard()) {
            board.setAll("test", scenario.settings(), false);
            Path config = Files.writeString(folder.resolve("car.toml"), Configuration.export(board));
            // On a busy machine the player itself may stall, which must not count as silence.
            return List.of(
                    Needs.project("demos/missions/ground-vehicle.xml").toString(),
                    "--config=" + config,
                    "--set=/controller/silence_s=2");
        }
    }
}
