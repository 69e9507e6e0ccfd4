package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TillerTest {
    static Set<String> commands() {
        return Subcommands.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyCommandHasHelpWithAnExample(String command) {
        assertThat(Cli.run(command, "--help").outOrFail())
                .contains("Usage: tiller " + command)
                .containsPattern("(?s)Example.*tiller " + command);
    }

    @Test
    void noCommandIsBadUsage() {
        var result = Cli.run();
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("tiller --help");
    }

    @Test
    void aMisspeltCommandGetsTheNearestOne() {
        var result = Cli.run("completoin");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("tiller completion");
    }

    @Test
    void anArgumentThatTheLocaleGarbledIsRefused() {
        assertThat(Cli.run("init", "Z\uFFFDrich").err()).contains("LC_ALL");
    }

    @Test
    void theCompletionScriptKnowsTheCommands() {
        assertThat(Cli.run("completion").outOrFail()).contains("complete -F", "completion");
    }
}
