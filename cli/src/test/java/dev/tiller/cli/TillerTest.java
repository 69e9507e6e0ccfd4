package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tiller.testkit.Child;
import java.nio.file.Files;
import java.nio.file.Path;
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

    @Test
    void aBadValueIsRefusedInPlainWords() {
        assertThat(Cli.run("run", "m.xml", "--speed", "0,5").err()).contains("with a point");
        assertThat(Cli.run("trace", "m.xml", "--ticks", "ten").err()).contains("not a whole number");
        assertThat(Cli.run("run", "m.xml", "--out", "").err()).contains("the name is empty");
    }

    @Test
    void resultsLostToAFullDiskAreAnError() {
        assumeTrue(Files.exists(Path.of("/dev/full")), "This system has no /dev/full.");
        var result = nodesInShell("\"$@\" > /dev/full");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("Standard output cannot be written");
    }

    @Test
    void aReaderThatLeavesEarlyIsNoError() {
        assertThat(nodesInShell("{ \"$@\"; echo \"status $?\" >&2; } | true").err())
                .isEqualTo("status 0\n");
    }

    private static Child.Result nodesInShell(String script) {
        return Child.command("sh", "-c", script, "sh", Child.javaWords(Tiller.class), "nodes")
                .run();
    }
}
