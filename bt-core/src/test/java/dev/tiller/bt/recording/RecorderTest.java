package dev.tiller.bt.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tiller.blackboard.Activity;
import dev.tiller.blackboard.ActivityType;
import dev.tiller.blackboard.Origin;
import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Status;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecorderTest {
    @TempDir
    Path folder;

    private static List<JsonNode> lines(Path file) throws IOException {
        List<JsonNode> lines = new ArrayList<>();
        ObjectMapper json = new ObjectMapper();
        for (String line : Files.readAllLines(file)) {
            lines.add(json.readTree(line));
        }
        return lines;
    }

    private static List<Object> essence(Activity item) {
        return Arrays.asList(
                item.type(), item.path(), item.clientName(), item.previous(), item.current(), item.nanos());
    }

    @Test
    void everyReadIsRecordedWhenTicksGoMoreWaysThanAreRemembered() {
        StringBuilder body = new StringBuilder("<Sequence>");
        for (int i = 0; i < 12; i++) {
            body.append(
                    "<Fallback><ScriptCondition code='a%d'/><ScriptCondition code='!a%d'/></Fallback>".formatted(i, i));
        }
        Rig rig = new Rig(folder, body + "</Sequence>");
        rig.board.activity().enable(200_000);
        Random random = new Random(1);
        try (Recorder recorder = rig.recorder().lossless(true).start()) {
            for (int round = 0; round < 600; round++) {
                for (int i = 0; i < 12; i++) {
                    rig.board.setAll("filter", Map.of("/a" + i, random.nextBoolean()), false);
                }
                rig.tick(3);
            }
        }
        Function<Activity, String> words =
                item -> item.tick() + " " + item.type() + " " + item.path() + " " + item.current();
        List<String> seen = rig.board.activity().items().stream().map(words).toList();
        assertThat(seen).hasSizeGreaterThan(30_000);
        assertThat(rig.activity().stream().map(words).toList()).isEqualTo(seen);
    }

    @Test
    void whatIsReadBackIsTheActivityStreamItself() {
        Rig rig = new Rig(folder, """
                <Sequence>
                  <Script code="a := n; a := 1; a := n; b := 'x' .. n"/>
                  <UnsetBlackboard key="b" _skipIf="n &gt; 1"/>
                  <Scripted results="RUNNING,SUCCESS,RUNNING,RUNNING,FAILURE"/>
                </Sequence>""");
        List<Object> values = List.of(
                -0.0, Double.NaN, 1e300, 7L, true, "\u00e9\n\"", List.of("a", ""), RealArray.of(new double[][] {{1}, {2}
                }));
        Random random = new Random(1);
        rig.board.activity().enable(100_000);
        try (Recorder recorder = rig.recorder().start()) {
            recorder.startClockAt(0);
            for (int i = 0; i < 300; i++) {
                rig.board.setAll(
                        "plugin", Map.of("/n", (long) random.nextInt(3), "/any", values.get(random.nextInt(8))), false);
                rig.tick(random.nextInt(6));
            }
        }
        assertThat(rig.activity().stream().map(RecorderTest::essence))
                .hasSizeGreaterThan(2000)
                .containsExactlyElementsOf(rig.board.activity().items().stream()
                        .map(RecorderTest::essence)
                        .toList());
    }

    @Test
    void aHundredThousandQuietTicksStayUnderTenKilobytesAndSayWhatWasFolded() throws IOException {
        Rig rig = new Rig(folder, Rig.GUARDED);
        Random jitter = new Random(2);
        rig.measure(1);
        try (Recorder recorder = rig.recorder().start()) {
            for (int i = 0; i < 100_000; i++) {
                rig.tree.tick();
                rig.clock.advance(Duration.ofNanos(100_000_000 + jitter.nextInt(1000)));
            }
            assertThat(recorder.loss()).isEmpty();
        }
        List<JsonNode> lines = lines(rig.file);
        assertThat(Files.size(rig.file)).isLessThan(10_000);
        assertThat(lines.get(lines.size() - 1).get("folded").asLong()).isEqualTo(99_998);
        assertThat(rig.recording().replay(board -> rig.mission.root()).toString())
                .startsWith("All 100000 ticks");
    }

    @Test
    void everyRecordingEndsWithTheHaltWhenClosedAtOnce() throws IOException {
        for (int run = 0; run < 300; run++) {
            Rig rig = new Rig(folder, "<AlwaysRunning/>");
            Recorder recorder = rig.recorder().start();
            rig.tick(1 + run % 3);
            rig.tree.close();
            recorder.close();
            List<JsonNode> lines = lines(rig.file);
            assertThat(lines.get(lines.size() - 2).get("type").asText()).isEqualTo("halt");
            assertThat(lines.get(lines.size() - 1).get("tree").asText()).isEqualTo("halted");
        }
    }

    @Test
    void itStandsAloneWithMissionSettingsReasonsAndLog() throws IOException {
        Rig rig = new Rig(folder, Rig.GUARDED);
        rig.board.configure("/limits/speed", 2.5, new Origin(Origin.Kind.FILE, "car.toml:3"));
        rig.recordSpoofing();
        JsonNode header = lines(rig.file).get(0);
        assertThat(header.get("version").asInt()).isEqualTo(1);
        assertThat(header.at("/mission/files/m.xml").asText()).contains("fix agrees");
        assertThat(Files.readString(rig.file)).contains("car.toml:3", "(500)", "a \\\"wild\\\"\\nfix");
    }

    @Test
    void jqListsTheModes() {
        Rig rig = new Rig(folder, Rig.GUARDED);
        rig.recordSpoofing();
        String query = "select(.values[\"/mode\"]) | [.t, .values[\"/mode\"]]";
        assertThat(Child.command(Needs.program("jq"), "-c", query, rig.file)
                        .run()
                        .outOrFail())
                .isEqualTo("[0,\"aided\"]\n[2,\"coasting\"]\n");
    }

    @Test
    void aFoldIsOnDiskWhileItGrowsAndLeavesNoTraceOfThat() throws Exception {
        Semaphore flushed = new Semaphore(0);
        Rig watched = new Rig(Files.createDirectory(folder.resolve("watched")), "<AlwaysRunning/>");
        Rig plain = new Rig(folder, "<AlwaysRunning/>");
        LineSink signal = new LineSink() {
            @Override
            public void lines(byte[] utf8, int length) {}

            @Override
            public void provisional(byte[] utf8, int length) {
                if (new String(utf8, 0, length, UTF_8).matches("(?s).*\"tick\":[12]0,.*")) {
                    flushed.release();
                }
            }
        };
        try (Recorder first = watched.recorder().sink(signal).start();
                Recorder second = plain.recorder().start()) {
            for (int ticks = 10; ticks <= 20; ticks += 10) {
                watched.tick(10);
                assertThat(flushed.tryAcquire(60, TimeUnit.SECONDS)).isTrue();
                assertThat(watched.recording().why(Duration.ofSeconds(9))).contains("tick " + ticks);
            }
            plain.tick(20);
        }
        assertThat(watched.file).hasSameBinaryContentAs(plain.file);
    }

    @Test
    void aFullDiskIsStatedAndTheMissionGoesOn() {
        Rig rig = new Rig(folder, "<AlwaysRunning/>");
        Recorder recorder = rig.recorder()
                .sink((utf8, length) -> {
                    throw new IOException("No space left on device");
                })
                .start();
        rig.tick(50_000);
        assertThat(rig.tree.tick()).isEqualTo(Status.RUNNING);
        recorder.close();
        assertThat(recorder.loss().orElseThrow()).contains("No space left on device");
        assertThat(rig.notes).hasSize(1);
    }

    @Test
    void aWriterThatFallsBehindALiveRunLosesEventsSaysSoAndCatchesUpOnValues() {
        Rig rig = new Rig(folder, Rig.GUARDED);
        Semaphore disk = new Semaphore(0);
        rig.measure(1);
        Recorder recorder = rig.recorder()
                .lossless(false)
                .sink((utf8, length) -> disk.acquireUninterruptibly())
                .start();
        rig.tick(40_000);
        rig.measure(77);
        rig.tick(1);
        disk.release(1_000_000);
        rig.tree.close();
        recorder.close();
        assertThat(recorder.loss().orElseThrow()).contains("fell behind");
        assertThat(rig.recording().why(Duration.ofHours(2), "/mode")).contains("coasting");
        assertThat(rig.notes).anyMatch(note -> note.contains("events are missing"));
        assertThatThrownBy(() -> rig.recording().replay(board -> rig.mission.root()))
                .hasMessageContaining("events are missing");
    }

    @Test
    void aRecordingCutAnywhereIsReadUpToTheCutWithANote() throws IOException {
        Rig rig = new Rig(folder, Rig.GUARDED);
        rig.recordSpoofing();
        byte[] whole = Files.readAllBytes(rig.file);
        List<Activity> all = rig.activity();
        int headerEnd = new String(whole, UTF_8).indexOf('\n');
        for (int length = headerEnd; length < whole.length - 1; length += 23) {
            Files.write(rig.file, Arrays.copyOf(whole, length));
            rig.notes.clear();
            List<Activity> part = rig.activity();
            assertThat(part).isEqualTo(all.subList(0, part.size()));
            assertThat(rig.notes).singleElement().asString().contains("The recording stops", "line");
        }
        assertThat(rig.activity()).isEqualTo(all).anyMatch(item -> item.type() == ActivityType.READ);
    }

    @Test
    void damageAnywhereGivesOnlyOurOwnError() throws IOException {
        Rig rig = new Rig(folder, Rig.GUARDED);
        rig.recordSpoofing();
        byte[] whole = Files.readAllBytes(rig.file);
        Random random = new Random(3);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] = (byte) "0129-\"[]{},x\n\0".charAt(random.nextInt(14));
            Files.write(rig.file, damaged);
            try {
                rig.recording().why(Duration.ofSeconds(3));
                rig.recording().replay(board -> rig.mission.root());
            } catch (InputException e) {
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aLaterFormatAndAForeignFileAreRefusedByName() throws IOException {
        Rig rig = new Rig(folder, "<AlwaysRunning/>");
        Files.writeString(rig.file, "{\"type\":\"header\",\"format\":\"tiller-recording\",\"version\":2}\n");
        assertThatThrownBy(rig::activity).isInstanceOf(InputException.class).hasMessageContaining("version 2");
        Files.writeString(rig.file, "time_s,mode\n");
        assertThatThrownBy(rig::activity).hasMessageContaining("recording.jsonl:1: This is not a Tiller recording");
    }
}
