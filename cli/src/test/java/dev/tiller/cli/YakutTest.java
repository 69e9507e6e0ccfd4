package dev.tiller.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.pntos.cyphal.CyphalNode;
import dev.tiller.pntos.cyphal.FileClient;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests that need the standard DSDL definitions, which no package ships: point CYPHAL_PATH at a copy. */
class YakutTest {
    @TempDir
    static Path compiledTypes;

    /** Gets a node-ID from Yakut's allocator, and copies a file on Yakut's file server. */
    static final class Newcomer {
        private Newcomer() {}

        public static void main(String[] arguments) {
            CompletableFuture<String> joined = new CompletableFuture<>();
            Blackboard board = Blackboard.builder().environment(System.getenv()).build();
            new Configuration().applyTo(board);
            try (CyphalNode node = CyphalNode.open(board, (level, line) -> {
                        if (line.startsWith("Joined")) {
                            joined.complete(line);
                        }
                    })
                    .orElseThrow()) {
                System.out.println(joined.join());
                FileClient files = node.files(1);
                files.write("copy.bin", files.read("image.bin", 10_000).join()).join();
                files.remove("image.bin").join();
                System.out.println(
                        files.list("/").join() + " " + files.size("copy.bin").join());
            }
        }
    }

    @BeforeEach
    void needTheDefinitions() {
        assumeTrue(
                System.getenv("CYPHAL_PATH") != null,
                "Skipped: CYPHAL_PATH does not name the standard DSDL definitions.");
    }

    private static Child python(List<String> prefix, String script, Object... arguments) {
        return Child.command(prefix, Needs.python("yakut"), Needs.project(script), List.of(arguments))
                .env("PYCYPHAL_PATH", compiledTypes.toString());
    }

    @Test
    void theRecordedVectorsAreWhatPycyphalWrites() {
        String fresh = python(List.of(), "pntos-bridge/cyphal/src/test/python/record_vectors.py")
                .run()
                .outOrFail();
        assertThat(Needs.project("pntos-bridge/cyphal/src/test/resources/vectors.txt"))
                .hasContent(fresh);
    }

    @ParameterizedTest
    @ValueSource(strings = {"udp", "serial"})
    void yakutAndPycyphalSeeTheDemoMissionAsOneMoreNode(String transport, @TempDir Path folder) {
        List<String> tiller = Child.javaWords(Tiller.class);
        List<String> java = tiller.subList(0, tiller.size() - 1);
        Child.Result session = python(
                        Needs.networkNamespace(),
                        "cli/src/test/python/yakut_session.py",
                        transport,
                        Needs.project(""),
                        java)
                .in(folder)
                .env("HOME", folder.toString())
                .run();
        assertThat(session.outOrFail().lines()).containsExactly("Joined as node 65532.", "[copy.bin] 1283");
        assertThat(session.err()).contains("Node 20 has restarted.", "Node 100: the tool is too hot");

        Path recording = folder.resolve("out/recording.jsonl");
        assertThat(Cli.run("activity", recording, "--client", "cyphal node 7").outOrFail())
                .contains("/barometer/rate_hz");
        assertThat(Cli.run("replay", recording).status()).isZero();
        assertThat(Cli.run("registry", "--state", folder.resolve("state"), "get", "/cyphal/allocations/100")
                        .outOrFail())
                .contains(HexFormat.of().formatHex("sixteen bytes id".getBytes(UTF_8)));
    }
}
