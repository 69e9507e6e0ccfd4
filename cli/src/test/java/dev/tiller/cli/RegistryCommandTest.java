package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.testkit.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegistryCommandTest {
    @TempDir
    Path folder;

    private Child.Result registry(Object... words) {
        return Cli.run(Stream.concat(Stream.of("registry", "--state", folder.resolve("state")), Stream.of(words))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            5                | integer    | 5
            -0.5             | real       | -0.5
            -inf             | real       | -inf
            true             | boolean    | true
            north east       | text       | north east
            "5"              | text       | 5
            007              | text       | 007
            ["a", "b"]       | text list  | ["a", "b"]
            [[1, 2], [3, 4]] | real array | [[1.0, 2.0], [3.0, 4.0]]
            """)
    void aValueIsALiteralOrElseText(String typed, String type, String bare) {
        registry("set", "/g/k", "--", typed).outOrFail();
        assertThat(registry("get", "/g/k").outOrFail()).isEqualToIgnoringNewLines(bare);
        assertThat(registry("list").outOrFail()).startsWith("/g/k  " + type + " ");
    }

    @Test
    void anExportImportsElsewhereAndAnUnsetKeyIsGone() throws IOException {
        registry("set", "/nav", "Zürich").outOrFail();
        registry("set", "/nav/a%2Eb", "[1.5]").outOrFail();
        String exported = registry("export").outOrFail();
        registry("unset", "/nav").outOrFail();
        assertThat(registry("get", "/nav").status()).isEqualTo(2);
        Path file = Files.writeString(folder.resolve("saved.toml"), exported);
        Cli.run("registry", "--state", folder.resolve("other"), "import", file).outOrFail();
        assertThat(Cli.run("registry", "--state", folder.resolve("other"), "export")
                        .out())
                .isEqualTo(exported)
                .contains("Zürich");
    }

    @Test
    void anImportWithOneBadLineChangesNothing() throws IOException {
        registry("set", "/g/a", "1").outOrFail();
        Child.Result result =
                registry("import", Files.writeString(folder.resolve("in.toml"), "[g]\na = 2\nb = [1, 'x']\n"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("in.toml:3");
        assertThat(registry("export").out()).isEqualTo("\"/g/a\" = 1\n");
    }

    @Test
    void slipsGetOneLineThatHelps() {
        registry("set", "/sensors/imu/delay_s", "1").outOrFail();
        assertThat(registry("get", "/sensors/imu/dealy_s").err()).contains("Did you mean '/sensors/imu/delay_s'?");
        assertThat(registry("lsit").err()).contains("Did you mean 'list'?");
        assertThat(registry("set", "/a").err()).contains("PATH VALUE");
        assertThat(registry("set", "/a", "0,17").err()).contains("with a point");
        assertThat(registry("set", "sensors.imu", "1").err()).contains("Separate groups with '/'");
    }

    @Test
    void readingMakesNoFolder() {
        assertThat(registry("list").outOrFail()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }
}
