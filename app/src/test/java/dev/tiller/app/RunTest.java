package dev.tiller.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Outcome;
import dev.tiller.pntos.api.MessageStreamConfig;
import dev.tiller.pntos.api.OrchestrationPlugin;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Covariance;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.aspn.Vector3;
import dev.tiller.pntos.aspn.Velocity;
import dev.tiller.pntos.simulator.Route;
import dev.tiller.pntos.simulator.Scenario;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.io.InputStream;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class RunTest implements RunListener {
    private static final Path GROUND_VEHICLE = Needs.project("demos/missions/ground-vehicle.xml");
    private static final Scenario SHORT_DRIVE =
            Scenario.of(Route.fromRest(30).hold(15).speedTo(15, 10).turn(90, 10).build());

    @TempDir
    Path folder;

    private final List<String> messages = Collections.synchronizedList(new ArrayList<>());
    private final List<Pva> solutions = new ArrayList<>();

    @Override
    public void message(String line) {
        messages.add(line);
    }

    @Override
    public void solution(Pva solution) {
        solutions.add(solution);
    }

    @Test
    void theSameInputGivesTheSameFilesAtAnySpeed() throws IOException {
        Source source = Source.simulator(SHORT_DRIVE);
        RunResult result = Run.of(GROUND_VEHICLE)
                .source(source)
                .out(folder.resolve("fast"))
                .execute();
        Run.of(GROUND_VEHICLE)
                .source(source)
                .out(folder.resolve("paced"))
                .speed(60)
                .execute();

        assertThat(result.score()).isPresent();
        assertThat(SmallRuns.contentsOf(folder.resolve("fast")))
                .containsKeys("solution.lcm", "solution.csv", "modes.csv", "recording.jsonl", "report.html")
                .isEqualTo(SmallRuns.contentsOf(folder.resolve("paced")));
        assertThat(Files.readAllLines(folder.resolve("fast/solution.csv"))).hasSize((int) result.solutions() + 1);
    }

    @Test
    void cuttingALogShortLeavesEveryEarlierSolutionAsItWas() throws IOException {
        Path whole = folder.resolve("whole.lcm");
        SHORT_DRIVE.writeLog(whole);
        byte[] bytes = Files.readAllBytes(whole);
        Path cut = Files.write(folder.resolve("cut.lcm"), Arrays.copyOf(bytes, bytes.length * 4 / 5 + 3));
        Run.of(GROUND_VEHICLE).source(Source.log(cut)).listener(this).execute();
        List<Pva> early = List.copyOf(solutions);
        solutions.clear();
        Run.of(GROUND_VEHICLE).source(Source.log(whole)).listener(this).execute();

        assertThat(early).hasSizeBetween(15, solutions.size() - 1).isEqualTo(solutions.subList(0, early.size()));
        assertThat(messages).anyMatch(line -> line.matches(".*cut.lcm: byte \\d+: damaged, \\d+ bytes lost.*"));
    }

    @Test
    void pythonsLcmAndAspnPackagesReadOurSolution() {
        Path python = Needs.python("lcm", "aspn23_lcm");
        Run.of(GROUND_VEHICLE)
                .source(Source.simulator(SHORT_DRIVE))
                .out(folder)
                .listener(this)
                .execute();
        Path script = Needs.project("app/src/test/python/read_solution.py");
        assertThat(Child.command(python, script, folder.resolve("solution.lcm"))
                        .run()
                        .outOrFail()
                        .lines())
                .isNotEmpty()
                .containsExactlyElementsOf(solutions.stream()
                        .map(pva -> "/solution/pntos/pva " + pva.timeNanos() + " " + pva.latitudeRad() + " 9")
                        .toList());
    }

    @Test
    void withoutConfigurationChannelsArePickedByTypeAndNamed() throws IOException {
        Velocity odometer =
                new Velocity(Header.NONE, 0, Velocity.Frame.SENSOR, Vector3.ZERO, Covariance.ofSigmas(1, 1, 1));
        RunResult result = onLog(Map.of("a", SmallRuns.imu(), "b", SmallRuns.position(), "c", odometer))
                .execute();
        assertThat(messages).anyMatch(line -> line.contains("imu from a")).anyMatch(line -> line.contains("from b"));
        assertThat(result.counts()).isEqualTo(Map.of("/input/imu/accepted", 31L, "/input/gnss_position/accepted", 31L));
    }

    @Test
    void severalChannelsOfOneTypeAreListedAndNeverGuessedBetween() throws IOException {
        Run run = onLog(Map.of("a", SmallRuns.imu(), "fix", SmallRuns.position(), "truth", SmallRuns.position()));
        assertThatThrownBy(run::execute).isInstanceOf(InputException.class).hasMessageContaining("fix, truth");
    }

    @Test
    void aLogWithoutTheImuChannelSaysSoListsWhatItHasAndWritesNothing() throws IOException {
        Run run = onLog(Map.of("a", SmallRuns.imu(), "b", SmallRuns.position())).set("/sensors/imu/channel=imu");
        assertThatThrownBy(run.out(folder.resolve("out"))::execute)
                .hasMessageContaining("the IMU channel imu never appears. Channels found: a (Imu), b (Position).");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aPlainTreeRunsByTheWallClockToItsOwnEnd() throws IOException {
        Path mission = SmallRuns.mission(folder, "<Sequence><WaitSeconds seconds='0.05'/><AlwaysFailure/></Sequence>");
        RunResult result = Run.of(mission).set("/mission/tick_hz=100").execute();
        assertThat(result.failed()).isTrue();
        assertThat(result.elapsedS()).isGreaterThanOrEqualTo(0.05);
    }

    @Test
    void theLiveViewIsServedWhileTheRunLastsAndNoLonger() throws Exception {
        BlockingQueue<String> lines = new LinkedBlockingQueue<>();
        Run run = Run.of(SmallRuns.mission(folder, "<AlwaysRunning/>")).view(0).listener(new RunListener() {
            @Override
            public void message(String line) {
                lines.add(line);
            }
        });
        FutureTask<RunResult> running = new FutureTask<>(run::execute);
        new Thread(running).start();
        URI address = URI.create(lines.take().replace("Live view: ", ""));
        try (InputStream page = address.toURL().openStream()) {
            assertThat(new String(page.readAllBytes(), UTF_8)).contains("<html");
        } finally {
            run.stop();
        }
        assertThat(running.get().outcome()).isEqualTo(Outcome.HALTED);
        assertThatThrownBy(() -> new Socket(address.getHost(), address.getPort()).close())
                .isInstanceOf(IOException.class);
    }

    @Test
    void anotherProgramCanKeepTheTime() throws IOException {
        List<Boolean> goesOn = new ArrayList<>();
        RunResult result = Run.of(SmallRuns.mission(folder, "<WaitSeconds seconds='3600'/>"))
                .source(Source.stepped(advance -> LongStream.of(0, 3599, 3600)
                        .forEach(seconds -> goesOn.add(advance.test(seconds * 1_000_000_000L)))))
                .execute();
        assertThat(goesOn).containsExactly(true, true, false);
        assertThat(result.outcome()).isEqualTo(Outcome.SUCCESS);
    }

    @Test
    void aUsersPluginReplacesTheStandardOneOfItsKindUnlessTheSettingsLeaveItOut() throws IOException {
        Pva fixed = SHORT_DRIVE.route().truthAt(Route.START_NANOS);
        record Fixed(String identifier, Pva pva) implements OrchestrationPlugin {
            @Override
            public void initOrchestration(List<Plugin> plugins, MessageStreamConfig streams) {}

            @Override
            public void processMessage(Message message, boolean sequenced) {}

            @Override
            public List<String> filterDescriptions() {
                return List.of();
            }

            @Override
            public List<Optional<Message>> requestSolutions(List<Long> times, @Nullable String description) {
                return List.of(Optional.of(new Message(pva, identifier)));
            }
        }
        Map<String, AspnMessage> channels = Map.of("a", SmallRuns.imu());
        onLog(channels)
                .plugin(new Fixed("mine", fixed))
                .set("/mission/solution_hz=2")
                .execute();
        assertThat(solutions).hasSize(6).containsOnly(fixed);
        Run without = onLog(channels).plugin(new Fixed("mine", fixed)).set("/plugins/without=[\"mine\"]");
        assertThat(without.execute().solutions()).isZero();
    }

    @Test
    void aReasonThatLooksLikeAFormulaStaysTextInModesCsv() throws IOException {
        String script = "{/nav/mode_reason} := '=SUM(1,&quot;2&quot;)'; {/nav/mode} := '@home'";
        Run.of(SmallRuns.mission(folder, "<Script code=\"" + script + "\"/>"))
                .out(folder)
                .execute();
        assertThat(folder.resolve("modes.csv")).hasContent("time_s,mode,reason\n0.000,'@home,\"'=SUM(1,\"\"2\"\")\"\n");
    }

    private Run onLog(Map<String, AspnMessage> channels) throws IOException {
        Path log = SmallRuns.log(folder.resolve("log.lcm"), channels);
        return Run.of(SmallRuns.mission(folder, "<AlwaysRunning/>"))
                .source(Source.log(log))
                .listener(this);
    }
}
