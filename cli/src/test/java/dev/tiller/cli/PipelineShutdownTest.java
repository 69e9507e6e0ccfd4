package dev.tiller.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.pntos.runtime.pipeline.PipelineLibrary;
import dev.tiller.pntos.runtime.pipeline.PipelineNodeType;
import dev.tiller.testkit.Child;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A real {@code tiller run}, with a stage from a jar and settings on standard input, that gets SIGTERM. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PipelineShutdownTest {
    private static final int REQUESTS = 200;
    private static final String MISSION = """
            <root BTCPP_format="4"><BehaviorTree ID="Main"><Sequence>
              <StartPipeline pipeline="cam"/>
              <Repeat num_cycles="%d"><RequestCapture pipeline="cam"/></Repeat>
              <Script code="{/nav/mode} := 'all_requested'"/>
              <AlwaysRunning/>
            </Sequence></BehaviorTree></root>""".formatted(REQUESTS);

    /** Stages that hold everything back: one until the process is told to end, one for good. */
    public static final class Dams implements PipelineLibrary {
        record None() {}

        @Override
        public List<PipelineNodeType> types() {
            CompletableFuture<Void> signalled = new CompletableFuture<>();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> signalled.complete(null)));
            return List.of(dam("until_signal", signalled), dam("for_good", new CompletableFuture<>()));
        }

        private static PipelineNodeType dam(String id, CompletableFuture<Void> opened) {
            return PipelineNodeType.stage(id, None.class, none -> capture -> {
                opened.join();
                return capture;
            });
        }
    }

    @TempDir
    Path folder;

    @Test
    void nothingQueuedIsLost() throws Exception {
        assertThat(terminateWith("{\"type\": \"until_signal\", \"queue\": 5, \"stuck_after_s\": 100}"))
                .doesNotContain("dropped");
        List<String> lines = Files.readAllLines(folder.resolve("catalogue.jsonl"));
        assertThat(lines).hasSize(REQUESTS);
        IntStream.range(0, REQUESTS).forEach(i -> assertThat(lines.get(i)).contains("\"index\":" + i + ","));
    }

    @Test
    void aStuckStageIsNamedAndDoesNotKeepTheProcessAlive() throws Exception {
        assertThat(terminateWith("{\"type\": \"for_good\", \"stuck_after_s\": 1}"))
                .contains("dam is stuck", "dam dropped " + REQUESTS + " captures");
    }

    /** Returns all that the run printed. */
    private String terminateWith(String dam) throws Exception {
        Path jar = folder.resolve("dams.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            out.putNextEntry(new JarEntry("META-INF/services/" + PipelineLibrary.class.getName()));
            out.write(Dams.class.getName().getBytes(UTF_8));
        }
        Path settings = Files.writeString(folder.resolve("settings.json"), """
                {"cam": {"nodes": ["shutter", "dam", "checksum", "catalogue"],
                  "shutter": {"type": "test_pattern", "folder": "pictures", "queue": %d},
                  "dam": %s, "catalogue": {"file": "catalogue.jsonl"}}}""".formatted(REQUESTS, dam));
        Path mission = Files.writeString(folder.resolve("mission.xml"), MISSION);
        Process run = Child.java(
                        Tiller.class,
                        "run",
                        mission,
                        "--plugins",
                        jar,
                        "--set",
                        "/pipelines/stdin=true",
                        "--set",
                        "/mission/tick_hz=500")
                .in(folder)
                .builder()
                .redirectInput(settings.toFile())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader out = run.inputReader()) {
            StringBuilder printed = new StringBuilder();
            for (String line = out.readLine(); line != null; line = out.readLine()) {
                printed.append(line).append('\n');
                if (line.contains("s  all_requested")) {
                    run.toHandle().destroy();
                }
            }
            assertThat(run.waitFor()).as(printed.toString()).isZero();
            return printed.toString();
        } finally {
            run.destroyForcibly();
        }
    }
}
