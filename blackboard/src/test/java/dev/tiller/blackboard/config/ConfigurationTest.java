package dev.tiller.blackboard.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.Origin;
import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.input.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
    @TempDir
    Path folder;

    private Map<String, Object> values(String name, String text) throws IOException {
        return new Configuration()
                .file(Files.writeString(folder.resolve(name), text))
                .values(Codecs.standard());
    }

    @Test
    void laterLayersWinAndEachValueKnowsItsOrigin() {
        try (Blackboard earlier = Blackboard.builder().stateDirectory(folder).build()) {
            earlier.setAll("run", Map.of("/m/c", 3, "/m/d", 3, "/m/e", 3), true);
        }
        List<String> warnings = new ArrayList<>();
        try (Blackboard board = Blackboard.builder()
                .stateDirectory(folder)
                .environment(Map.of("M__D", "4", "M__E", "4"))
                .warnings(warnings::add)
                .build()) {
            new Configuration()
                    .set("/m/e=5")
                    .toml("[m]\nb = 0", "first.toml")
                    .toml("[m]\nb = 2\nc = 2\nd = 2\ne = 2", "car.toml")
                    .applyTo(board);
            for (String key : List.of("a", "b", "c", "d", "e")) {
                board.configure("/m/" + key, 1, new Origin(Origin.Kind.DEFAULT, "plugin"));
                board.client("leaf").longReader("/m/" + key);
            }
            assertThat(board.keys()).extracting(KeyInfo::value).containsExactly(1L, 2L, 3L, 4L, 5L);
            assertThat(board.keys()).extracting(key -> key.origin().kind()).containsExactly(Origin.Kind.values());
            assertThat(warnings).singleElement().asString().contains("/m/c", "permanent value 3 hides 2", "car.toml:3");
        }
    }

    @Test
    void theEnvironmentSetsOnlyKeysThatAreDeclaredConfiguredOrCyphals() {
        Blackboard board = Blackboard.builder()
                .environment(Map.of(
                        "M__MOTOR__GAIN",
                        "1.5 2",
                        "M__RATE",
                        "2.5",
                        "M__STRAY",
                        "1",
                        "PATH",
                        "/bin",
                        "UAVCAN__NODE__ID",
                        "42",
                        "M__NAMES",
                        "a b"))
                .build();
        new Configuration().toml("m.rate = 1", "f").applyTo(board);
        Client leaf = board.client("leaf");
        assertThat(leaf.reader(Key.of("/m/motor/gain", double[].class)).get()).containsExactly(1.5, 2);
        assertThat(leaf.reader(Key.textList("/m/names")).get()).containsExactly("a", "b");
        assertThat(leaf.reader(Key.of("/path", String.class)).exists()).isFalse();
        assertThat(board.peek("/m/rate")).contains(2.5);
        assertThat(board.peek("/m/stray")).isEmpty();
        assertThat(board.peek("/uavcan/node/id")).contains("42");
        assertThat(leaf.longReader("/uavcan/node/id").get()).isEqualTo(42);
    }

    @Test
    void aDecimalCommaInTheEnvironmentOrAnArgumentIsRefused() {
        Blackboard board =
                Blackboard.builder().environment(Map.of("M__GAIN", "1,5")).build();
        assertThatThrownBy(() -> board.client("leaf").doubleReader("/m/gain"))
                .hasMessageContainingAll("M__GAIN", "point");
        assertThatThrownBy(() -> new Configuration().set("/m/gain=1,5"))
                .hasMessageContainingAll("--set /m/gain=1,5", "point");
    }

    @Test
    void tomlIniAndJsonSayTheSameAsPeopleTypeThem() throws IOException {
        Map<String, Object> expected = Map.of(
                "/top",
                true,
                "/sensors/imu/name",
                "Zürich; nord",
                "/sensors/imu/arm",
                RealArray.of(1, -0.5),
                "/sensors/imu/größe",
                1000L);
        assertThat(
                        values(
                                "a.toml",
                                "top = True # on\r\n\r\n [ sensors . imu ] \r\n\tname\u00A0= 'Zürich; nord'\u00A0\r\narm = [\n 1, # x\n -5e-1,\n]\ngro\u0308ße=1_000"))
                .isEqualTo(expected);
        assertThat(
                        values(
                                "a.INI",
                                "\uFEFF; note\ntop: TRUE\n[ sensors/imu ] ; here\n name = Zürich; nord ; city\narm = [1, -0.5] # m\ngröße = 1000 "))
                .isEqualTo(expected);
        assertThat(
                        values(
                                "a.json",
                                "{\"top\": true, \"sensors\": {\"imu\": {\"name\": \"Zürich; nord\", \"arm\": [1, -0.5], \"größe\": 1000}}}"))
                .isEqualTo(expected);
    }

    @Test
    void tomlTextsAndNumbersReadAsTheSpecificationSays() throws IOException {
        assertThat(
                        values(
                                "a.toml",
                                "a = \"\"\"\nx\\\n   y\\t\\u00e9\"\"\"\"\nb = 'C:\\temp'\nc = 0xff\nd = -inf\ne = {f.g = 1, f.h = 0b11}\ni = 1979-05-27T07:32:00Z\n\"j.k\" = [[1,2],[3,4]]"))
                .containsOnly(
                        entry("/a", "xy\té\""),
                        entry("/b", "C:\\temp"),
                        entry("/c", 255L),
                        entry("/d", Double.NEGATIVE_INFINITY),
                        entry("/e/f/g", 1L),
                        entry("/e/f/h", 3L),
                        entry("/i", "1979-05-27T07:32:00Z"),
                        entry("/j%2Ek", RealArray.of(new double[][] {{1, 2}, {3, 4}})));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            toml | a = 1,5                   | with a point
            toml | a = [0,5, 1,25, 2]        | decimal commas
            toml | a = [0,5; 1,25]           | not a number
            toml | a = 1 000                 | not a number
            toml | a = 9223372036854775808   | 64 bits
            toml | a = 1e999                 | 64 bits
            toml | a = north                 | in quotes
            toml | a = “north”               | typographic quotes
            toml | a = −1                    | minus sign
            toml | a = "C:\\data"            | single quotes
            toml | a =                       | missing
            toml | a = "open                 | never closed
            toml | a = [1, 2                 | never closed
            toml | a = [1, "b"]              | one kind
            toml | a = [[1], [2, 3]]         | differ in length
            toml | first = 2                 | already set on line 1
            toml | [[sensor]]                | arrays of tables
            toml | lever arm = 1             | expected '='
            ini  | a = 1,5                   | with a point
            ini  | a = 1.234,5               | with a point
            ini  | a = 1 ; 2                 | starts a comment
            ini  | a = "open                 | never closed
            ini  | just words                | sets nothing
            ini  | [open                     | not closed
            ini  | first = 2                 | already set on line 1
            """)
    void whatCouldBeMisreadIsRefusedWithLineAndCause(String format, String line, String cause) {
        assertThatThrownBy(() -> values("car." + format, "first = 1\n" + line + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("car." + format + ":2: ", cause);
    }

    @Test
    void deepNestingIsRefusedWithoutOverflowingTheStack() {
        for (String name : List.of("a.toml", "a.ini")) {
            assertThatThrownBy(() -> values(name, "a = " + "[".repeat(100_000) + "1"))
                    .hasMessageContaining("nested");
        }
        assertThatThrownBy(() -> values("a.json", "{\"a\":" + "[".repeat(100_000)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void mangledFilesGiveOnlyOurOwnError() throws IOException {
        String sample =
                "a = \"x\\u00e9\" # c\n[g.h]\nb = [[1, 2.5], [3, 4e1]]\nc = {d = '''e''', \"@type\" = 1}\n\"/f\" = 0x1F\n";
        Random random = new Random(13);
        int refused = 0;
        for (int round = 0; round < 2_000; round++) {
            StringBuilder text = new StringBuilder(sample);
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), "" + sample.charAt(random.nextInt(sample.length())));
            try {
                values(round % 2 == 0 ? "a.toml" : "a.ini", text.substring(0, 1 + random.nextInt(text.length())));
            } catch (InputException expected) {
                assertThat(expected).hasMessageStartingWith(folder.toString());
                refused++;
            }
        }
        assertThat(refused).isBetween(500, 1_900);
    }

    @Test
    void theLocaleChangesNothing() throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Blackboard board =
                    Blackboard.builder().environment(Map.of("IMU__BIAS", "0.5")).build();
            board.client("leaf").doubleReader("/imu/bias");
            assertThat(Configuration.export(board)).isEqualTo("\"/imu/bias\" = 0.5\n");
            assertThat(values("a.INI", "limit = INF")).containsOnly(entry("/limit", Double.POSITIVE_INFINITY));
        } finally {
            Locale.setDefault(before);
        }
    }
}
