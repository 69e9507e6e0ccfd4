package dev.tiller.pntos.runtime.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.LongReader;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.Registry;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.blackboard.config.Setting;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Palette;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.bt.testing.ManualClock;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The plugin and the leaves together, in lockstep as on a log. */
class PipelineMissionTest {
    record Lens(
            @Setting(description = "How many of its first lives end at a capture.", orElse = "0")
            int faults) {}

    private static final String CAMERA = "[pipelines.cam]\nnodes = ['lens', 'keep']\n";

    private final Blackboard board = new Blackboard();
    private final ManualClock clock = new ManualClock();
    private final List<Capture> kept = new CopyOnWriteArrayList<>();
    private final List<String> log = new ArrayList<>();
    private final AtomicInteger lives = new AtomicInteger();
    private PipelinePlugin plugin;

    @TempDir
    Path folder;

    private void configure(String toml, String standardInput) {
        new Configuration().toml(toml, "car.toml").set("/plugins/lockstep=true").applyTo(board);
        board.useClock(clock::nanos);
        plugin = new PipelinePlugin(
                List.of(
                        PipelineNodeType.producer(
                                "lens",
                                Lens.class,
                                lens -> lives.incrementAndGet() > lens.faults()
                                        ? request -> request
                                        : request -> {
                                            throw new IOException("fogged");
                                        }),
                        PipelineNodeType.stage("keep", Lens.class, settings -> capture -> {
                            kept.add(capture);
                            return capture;
                        })),
                new ByteArrayInputStream(standardInput.getBytes(UTF_8)));
        plugin.initPlugin(null, new Desk());
    }

    @AfterEach
    void shutDown() {
        plugin.shutdownPlugin();
    }

    private Tree tree(String nodes) throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.xml"),
                "<root BTCPP_format='4'><BehaviorTree ID='M'><Sequence>" + nodes + "</Sequence></BehaviorTree></root>");
        return new MissionLoader(Palette.standard()).load(file).build(board, clock);
    }

    private Status run(Tree tree, int ticks) {
        Status status = Status.RUNNING;
        for (int tick = 0; tick < ticks && status == Status.RUNNING; tick++) {
            status = tree.tick();
            plugin.step(clock.nanos());
            clock.advance(Duration.ofMillis(100));
        }
        return status;
    }

    @Test
    void requestsInOneTickAreAllCapturedWithTheirOwnTags() throws IOException {
        configure(CAMERA, "");
        Tree tree = tree("""
                <StartPipeline pipeline="cam"/>
                <Script code="n := 1"/><RequestCapture pipeline="cam" tags="n;absent"/>
                <Script code="n := 2"/><RequestCapture pipeline="cam" tags="n"/>
                <DrainPipeline pipeline="cam"/>""");
        assertThat(run(tree, 10)).isEqualTo(Status.SUCCESS);
        assertThat(kept)
                .containsExactly(
                        new Capture(0, 100_000_000, List.of(), Map.of("n", 1L)),
                        new Capture(1, 200_000_000, List.of(), Map.of("n", 2L)));
        assertThat(board.peek("/pipelines/cam/keep/heartbeat/processed")).contains(2L);
        assertThat(run(tree("<RequestCapture pipeline='cam'/>"), 1)).isEqualTo(Status.FAILURE);
    }

    @Test
    void heartbeatsComeOnceASecondAndTheirAbsenceIsNoticed() throws IOException {
        configure(CAMERA, "");
        LongReader depth = board.client("test").longReader("/pipelines/cam/lens/heartbeat/queue_depth");
        Tree running = tree("<StartPipeline pipeline='cam'/><AlwaysRunning/>");
        run(running, 5);
        long before = depth.sequence();
        run(running, 100);
        assertThat(depth.sequence() - before).isEqualTo(10);
        Tree watch = tree("<PipelineHealthy name='watch' pipeline='cam'/>");
        assertThat(watch.tick()).isEqualTo(Status.SUCCESS);
        clock.advance(Duration.ofSeconds(3));
        assertThat(watch.tick()).isEqualTo(Status.FAILURE);
        assertThat(watch.nodes().get(1).reason()).isEqualTo("the heartbeats of cam are 3.5 s old, limit 3.0 s");
    }

    @Test
    void aMissionNoticesAFailedNodeAndRestartsIt() throws IOException {
        configure(CAMERA + "lens.faults = 1", "");
        Tree tree = tree("""
                <StartPipeline pipeline="cam"/><RequestCapture pipeline="cam"/><WaitSeconds seconds="0.1"/>
                <Inverter><PipelineHealthy pipeline="cam"/></Inverter>
                <RestartFailedNodes pipeline="cam"/><PipelineHealthy pipeline="cam"/>""");
        assertThat(run(tree, 10)).isEqualTo(Status.SUCCESS);
        assertThat(kept).hasSize(1);
        assertThat(log).containsExactly("cam: lens failed: capture 0: java.io.IOException: fogged.");
        assertThat(board.peek("/pipelines/cam/lens/heartbeat/last_error").orElseThrow())
                .asString()
                .contains("fogged");
    }

    @Test
    void settingsMayComeAsJsonOnStandardInput() throws IOException {
        configure(
                "pipelines.stdin = true",
                "{\"cam\": {\"nodes\": [\"eye\", \"keep\"], \"eye\": {\"type\": \"lens\", \"queue\": 2}}}");
        assertThat(run(tree("<StartPipeline pipeline='cam'/>"), 3)).isEqualTo(Status.SUCCESS);
        assertThat(board.key("/pipelines/cam/eye/queue").orElseThrow().origin().place())
                .isEqualTo("standard input:1");
    }

    @Test
    void withoutSettingsNothingHappensAndALeafSaysSo() throws IOException {
        configure("", "");
        assertThat(plugin.step(0)).isEqualTo(Long.MAX_VALUE);
        assertThat(board.declarations()).isEmpty();
        Tree tree = tree("<StartPipeline pipeline='cam'/>");
        assertThat(tree.tick()).isEqualTo(Status.FAILURE);
        assertThat(tree.nodes().get(1).reason()).isEqualTo("no pipeline cam is configured");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lens.type = 'lense'    | Did you mean 'lens'?
            keep.type = 'lens'     | not a type of stage
            lens.queu = 3          | Did you mean 'queue'?
            lens.queue = 0         | out of range
            keep.overflow = 'drop' | DROP_OLDEST
            kepe.queue = 3         | Did you mean 'keep'?
            """)
    void aSlipInTheSettingsIsFoundBeforeTheRun(String line, String mend) {
        assertThatThrownBy(() -> configure(CAMERA + line, ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("car.toml:3", mend);
    }

    private final class Desk implements Mediator {
        @Override
        public Registry registry() {
            return board.registry(plugin.identifier());
        }

        @Override
        public Blackboard blackboard() {
            return board;
        }

        @Override
        public List<String> filterDescriptions() {
            throw new UnsupportedOperationException();
        }

        @Override
        public List<Optional<Message>> requestSolutions(List<Long> timesNanos, String filterDescription) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void processMessage(Message message) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void broadcast(Message message, String transport, String destination) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void log(LoggingLevel level, String message) {
            log.add(message);
        }
    }
}
