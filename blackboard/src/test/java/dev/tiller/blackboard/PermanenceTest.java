package dev.tiller.blackboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.tiller.blackboard.config.Configuration;
import dev.tiller.blackboard.input.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PermanenceTest {
    @TempDir
    Path folder;

    private Blackboard open() {
        return Blackboard.builder().stateDirectory(folder.resolve("st ate?#%")).build();
    }

    private Path file() {
        return folder.resolve("st ate?#%/registry.sqlite");
    }

    /** One run of a program that opens one batch with tagging on. */
    private void run(String group, Consumer<KeyValueStore> body) {
        try (Blackboard board = open();
                KeyValueStore store = board.registry("plugin").batchStart(group)) {
            assertThat(store.setPermanent(true)).isTrue();
            body.accept(store);
        }
    }

    private Map<String, Object> saved() {
        try (Blackboard board = open()) {
            return board.keys().stream().collect(Collectors.toMap(KeyInfo::path, KeyInfo::value));
        }
    }

    @Test
    void nothingIsMadeUntilSomethingIsSaved() {
        run("g", store -> store.remove("a"));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aThirdRunFindsWhatTwoEarlierOnesSaved() {
        run("g", store -> store.set("a", 1));
        run("g", store -> store.set("b", 2));
        try (Blackboard board = open()) {
            assertThat(board.registry("plugin").hasGroup("g")).isTrue();
            assertThat(board.key("/g/a").orElseThrow().permanent()).isTrue();
        }
        assertThat(saved()).containsOnly(entry("/g/a", 1L), entry("/g/b", 2L));
    }

    @Test
    void anUntaggedWriteChangesTheLiveValueOnly() {
        run("group", store -> {
            store.setPermanent(false);
            store.set("key1", 1234.56);
            store.setPermanent(true);
            store.set("key1", 987.65);
            store.set("key2", 123);
            store.setPermanent(false);
            store.set("key1", 456.78);
            assertThat(store.get("key1")).contains(456.78);
        });
        assertThat(saved()).containsOnly(entry("/group/key1", 987.65), entry("/group/key2", 123L));
    }

    @Test
    void taggingEndsWithTheBatch() {
        run("g", store -> {
            store.batchEnd();
            store.batchRestart();
            store.set("a", 1);
        });
        assertThat(saved()).isEmpty();
    }

    @Test
    void removedAndClearedKeysStayGoneAndOthersStillSave() {
        run("g", store -> List.of("a", "b").forEach(key -> store.set(key, 1)));
        run("h", store -> store.set("a", 1));
        run("g", store -> {
            store.set("fleeting", 1);
            assertThat(store.remove("a") && store.remove("fleeting")).isTrue();
            assertThat(store.remove("a")).isFalse();
            store.set("c", 1);
        });
        run("h", store -> {
            store.setPermanent(false);
            store.clear();
        });
        assertThat(saved()).containsOnlyKeys("/g/b", "/g/c");
    }

    @Test
    void aClientRemovesTheLiveValueOnly() {
        run("g", store -> List.of("a", "b").forEach(key -> store.set(key, 1)));
        try (Blackboard board = open()) {
            Client client = board.client("leaf", "g");
            assertThat(client.longWriter("a").unset()).isTrue();
            client.longReader("b");
            client.unregister(true);
            assertThat(board.peek("/g/b")).isEmpty();
        }
        assertThat(saved()).containsOnlyKeys("/g/a", "/g/b");
    }

    @Test
    void aValueThatCannotBeEncodedFailsItsWholeBatchAndReleasesTheGroup() {
        run("g", store -> store.set("earlier", 1));
        run("g", store -> {
            store.set("good", 2);
            store.set("bad", new Message(new Object(), ""));
            assertThatThrownBy(store::batchEnd)
                    .isInstanceOf(SaveException.class)
                    .hasMessageContainingAll("/g/bad", "no codec");
            store.batchRestart();
            store.setPermanent(true);
            store.set("later", 3);
        });
        assertThat(saved()).containsOnlyKeys("/g/earlier", "/g/later");
    }

    @Test
    void neitherATickNorTheGroupWaitsForALockedFile() throws SQLException {
        run("g", store -> store.set("a", 1));
        try (Blackboard board = open()) {
            LongWriter a = board.client("leaf").longWriter("/g/a");
            List<CompletableFuture<Boolean>> saves = new ArrayList<>();
            try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + file().toUri())) {
                other.createStatement().execute("BEGIN EXCLUSIVE");
                Threads.tick(board.tickScope("tree"), 1, 0, () -> {
                    a.set(2);
                    saves.add(a.save());
                    a.set(3);
                });
                Threads.together(() -> assertThat(a.get()).isEqualTo(3));
                assertThat(saves.get(0)).isNotDone();
            }
            board.awaitSaves();
            assertThat(saves.get(0)).isCompletedWithValue(true);
        }
        assertThat(saved()).containsOnly(entry("/g/a", 2L));
    }

    @Test
    void awkwardNamesStayDistinctAndBecomeNoFiles() throws IOException {
        List<String> groups = List.of("g", "/g", "../x", "a//b", "G", "", "g/");
        List<String> keys = List.of("a/b", "a.b", "a=b", "a\nb", "a%2Fb", "", "%");
        groups.forEach(group -> run(group, store -> keys.forEach(key -> store.set(key, group + "|" + key))));
        Blackboard copy = new Blackboard();
        try (Blackboard board = open()) {
            new Configuration().toml(Configuration.export(board), "export").applyTo(copy);
        }
        assertThat(copy.registry("r").groups()).containsExactlyInAnyOrderElementsOf(groups);
        for (String group : groups) {
            try (KeyValueStore store = copy.registry("r").batchStart(group)) {
                assertThat(store.items())
                        .isEqualTo(keys.stream().collect(Collectors.toMap(key -> key, key -> group + "|" + key)));
            }
        }
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile)).containsExactly(file());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PRAGMA user_version = 2",
                "PRAGMA application_id = 7",
                "UPDATE permanent SET json = '2'",
                "ALTER TABLE permanent RENAME TO other"
            })
    void aLaterForeignOrAlteredFileIsNamedAndLeftUntouched(String change) throws SQLException, IOException {
        run("g", store -> store.set("a", 1));
        try (Connection other = DriverManager.getConnection("jdbc:sqlite:" + file().toUri())) {
            other.createStatement().execute(change);
        }
        assertRefusedAndUntouched();
    }

    @Test
    void aCutOrOverwrittenFileIsNamedAndLeftUntouched() throws IOException {
        run("g", store -> store.set("a", 1));
        byte[] whole = Files.readAllBytes(file());
        for (int length : new int[] {1, 50, 4096, 5000, whole.length - 1}) {
            Files.write(file(), Arrays.copyOf(whole, length));
            assertRefusedAndUntouched();
        }
        Files.writeString(file(), "not a database\n".repeat(100));
        assertRefusedAndUntouched();
    }

    private void assertRefusedAndUntouched() throws IOException {
        byte[] before = Files.readAllBytes(file());
        assertThatThrownBy(this::open, "a file of %d bytes", before.length)
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file() + ": ");
        assertThat(file()).hasBinaryContent(before);
    }

    @Test
    void aStateFileOfFormatOneStillOpens() throws IOException {
        Files.createDirectories(file().getParent());
        try (InputStream fixture = getClass().getResourceAsStream("/state-format-1.sqlite")) {
            Files.copy(fixture, file());
        }
        run("later", store -> store.set("added", 1));
        assertThat(saved())
                .containsOnly(
                        entry("/types/text", "Zürich 北京"),
                        entry("/types/list", List.of("gnss", "baro")),
                        entry("/types/integer", Long.MIN_VALUE),
                        entry("/types/boolean", true),
                        entry("/types/real", 987.65),
                        entry("/types/nan", Double.NaN),
                        entry("/types/empty", RealArray.of()),
                        entry("/types/matrix", RealArray.of(new double[][] {{1, 2, 3}, {4, 5, 6}})),
                        entry("/types/message", new Message(new Stamp(1, 2, 3, "w"), "/sensor/imu")),
                        entry(new KeyPath("ui/channel//sensor", "a.b/c").toString(), 1L),
                        entry("/later/added", 1L));
    }
}
