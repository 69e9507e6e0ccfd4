package dev.tiller.blackboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sqlite.util.LibraryLoaderUtil;

/** Permanent values against real processes that are killed, run out of disk, or share a folder. */
class CrashTest {
    private static final int KILLS = 50;
    private static final List<String> KEYS = List.of("a", "b", "c", "d");

    @TempDir
    Path folder;

    /** Saves batches for ever, each with one number in every key, and prints the number once it is acknowledged. */
    static final class Counter {
        public static void main(String[] arguments) {
            Registry registry = open(Path.of(arguments[0])).registry("counter");
            // A failed print means that the test has gone.
            while (!System.out.checkError()) {
                System.out.println(saveNext(registry, "killed"));
            }
        }
    }

    /** Saves a small value, one that the disk has no room for, and another small one. */
    static final class Filler {
        public static void main(String[] arguments) {
            Blackboard board = open(Path.of(arguments[0]));
            board.setAll("filler", Map.of("/g/before", 1), true);
            try {
                board.setAll("filler", Map.of("/g/before", 2, "/g/huge", "x".repeat(5 << 20)), true);
            } catch (SaveException e) {
                System.out.println(e.getMessage());
            }
            board.setAll("filler", Map.of("/g/after", 1), true);
        }
    }

    private static Blackboard open(Path folder) {
        return Blackboard.builder().stateDirectory(folder.resolve("state")).build();
    }

    private static long saveNext(Registry registry, String group) {
        try (KeyValueStore store = registry.batchStart(group)) {
            long next = store.get("a", Long.class).orElse(0L) + 1;
            store.setPermanent(true);
            KEYS.forEach(key -> store.set(key, next));
            store.set("padding", (next + " ").repeat(3_000));
            return next;
        }
    }

    /** Unpacked once, SQLite's library costs each child less time, and a killed one leaves no copy behind. */
    @BeforeEach
    void unpackSqlite() throws IOException {
        String name = LibraryLoaderUtil.getNativeLibName();
        try (InputStream library =
                getClass().getResourceAsStream(LibraryLoaderUtil.getNativeLibResourcePath() + "/" + name)) {
            Files.copy(library, folder.resolve(name));
        }
    }

    private List<String> java(Class<?> main) {
        return Child.javaWords(main, "-XX:-UsePerfData", "-Dorg.sqlite.lib.path=" + folder);
    }

    private Process startCounter() throws IOException {
        return Child.command(java(Counter.class), folder)
                .builder()
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    @Test
    void everyAcknowledgedBatchSurvivesAKillWholeAndNoneInPart() throws Exception {
        Random random = new Random(4);
        for (int kill = 0; kill < KILLS; kill++) {
            Process counter = startCounter();
            long acknowledged;
            try (BufferedReader out = counter.inputReader()) {
                acknowledged = Long.parseLong(out.readLine());
                // Not a wait for anything: this chooses the moment of the kill.
                TimeUnit.MICROSECONDS.sleep(random.nextInt(20_000));
                counter.toHandle().destroyForcibly();
                acknowledged = out.lines().mapToLong(Long::parseLong).max().orElse(acknowledged);
            } finally {
                counter.destroyForcibly().waitFor();
            }
            assertWhole("killed", acknowledged);
        }
    }

    private void assertWhole(String group, long acknowledged) {
        try (Blackboard board = open(folder);
                KeyValueStore store = board.registry("test").batchStart(group)) {
            long found = store.get("a", Long.class).orElseThrow();
            assertThat(found).isBetween(acknowledged, acknowledged + 1);
            assertThat(KEYS).allSatisfy(key -> assertThat(store.get(key)).contains(found));
            assertThat(store.get("padding")).contains((found + " ").repeat(3_000));
        }
    }

    @Test
    void twoProcessesSaveIntoOneFolder() throws Exception {
        Process counter = startCounter();
        long theirs;
        try (BufferedReader out = counter.inputReader()) {
            theirs = Long.parseLong(out.readLine());
            try (Blackboard board = open(folder)) {
                IntStream.range(0, 5).forEach(i -> saveNext(board.registry("test"), "ours"));
            }
            counter.toHandle().destroyForcibly();
            theirs = out.lines().mapToLong(Long::parseLong).max().orElse(theirs);
        } finally {
            counter.destroyForcibly().waitFor();
        }
        assertWhole("killed", theirs);
        assertWhole("ours", 5);
    }

    @Test
    void aFullDiskFailsOneSaveAndKeepsTheRest() {
        String limited = "ulimit -f 4096 && exec \"$@\"";
        String said = Child.command(Needs.program("sh"), "-c", limited, "sh", java(Filler.class), folder)
                .run()
                .outOrFail();
        assertThat(said).contains("registry.sqlite: nothing was saved");
        try (Blackboard board = open(folder)) {
            assertThat(board.keys())
                    .extracting(KeyInfo::path, KeyInfo::value)
                    .containsExactly(tuple("/g/after", 1L), tuple("/g/before", 1L));
        }
    }
}
