package dev.tiller.blackboard.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true"
    })
    void everyUnicodeEncodingAndLineEndReadsTheSame(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "é = 1\r\n北\rb\n").getBytes(Charset.forName(charset));
        assertThat(TextFiles.decode(bytes, "f")).isEqualTo("é = 1\n北\nb\n");
    }

    @Test
    void aLegacyCodePageIsReadOnlyWhenDeclared() {
        Charset windows = Charset.forName("windows-1252");
        byte[] bytes = "a\r\nZürich".getBytes(windows);
        assertThat(TextFiles.decode(bytes, "f", windows)).isEqualTo("a\nZürich");
        assertThatThrownBy(() -> TextFiles.decode(bytes, "f"))
                .hasMessageContainingAll("f:2: ", "0xFC", "Save it as UTF-8");
    }

    @Test
    void whatIsNoTextFileIsNamedWithItsCause(@TempDir Path folder) throws IOException {
        Path binary = Files.write(folder.resolve("b"), new byte[] {'P', 'K', 3, 4, 0, 0, 0});
        assertThatThrownBy(() -> TextFiles.read(binary)).hasMessageContaining("not a text file");
        assertThatThrownBy(() -> TextFiles.read(binary, 3)).hasMessageContaining("limit of 3 bytes");
        assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContaining("folder");
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("absent"))).hasMessageContaining("no such file");
    }

    @ParameterizedTest
    @CsvSource({
        "chanel,channel",
        "CHANNEL,channel",
        "dealy_s,delay_s",
        "lever_arm,lever_arm_m",
        "lever,lever_arm_m",
        "colour,"
    })
    void theNearestNameIsOfferedOnlyForASlip(String typed, String nearest) {
        assertThat(Names.nearest(typed, List.of("channel", "delay_s", "lever_arm_m")))
                .isEqualTo(Optional.ofNullable(nearest));
    }
}
