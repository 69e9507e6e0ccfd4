package dev.tiller.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.bt.Leaf;
import dev.tiller.bt.NodeLibrary;
import dev.tiller.bt.NodeType;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.UtilityPlugin;
import dev.tiller.testkit.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultyUserCodeTest {
    @TempDir
    Path folder;

    public static final class Library implements NodeLibrary {
        @Override
        public List<NodeType> types() {
            return List.of(
                    NodeType.of("Unmade", "Cannot be made.", () -> {
                        throw new IllegalStateException("no device");
                    }),
                    NodeType.of("Unlinked", "Needs another jar.", () -> throwing(new NoClassDefFoundError("a/Driver"))),
                    NodeType.of("Greedy", "Needs more heap.", () -> throwing(new OutOfMemoryError())));
        }

        private static Leaf throwing(Error error) {
            return new Leaf() {
                @Override
                protected Status update(Tick tick) {
                    throw error;
                }
            };
        }
    }

    private Child.Result run(String leaf) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(NodeLibrary.class.getName()), Library.class.getName());
        Path mission = Files.writeString(
                folder.resolve("m.xml"),
                "<root BTCPP_format=\"4\"><BehaviorTree ID=\"M\">\n<" + leaf + "/></BehaviorTree></root>");
        Child.Result result = Cli.run("run", mission, "--plugins", folder);
        assertThat(result.status()).isEqualTo(2);
        return result;
    }

    @Test
    void aLeafThatCannotBeMadeIsNamedWithItsLine() throws IOException {
        assertThat(run("Unmade").err()).hasLineCount(1).contains("m.xml:2", "Unmade", "no device");
    }

    @Test
    void aMissingClassIsNamedWithoutAStackTrace() throws IOException {
        assertThat(run("Unlinked").err()).hasLineCount(1).contains("a/Driver", "--plugins");
    }

    @Test
    void aFullHeapSaysHowToGetMore() throws IOException {
        assertThat(run("Greedy").err()).hasLineCount(1).contains("TILLER_OPTS");
    }

    public static final class Unready implements UtilityPlugin {
        @Override
        public String identifier() {
            return "unready";
        }

        @Override
        public void initPlugin(String resources, Mediator mediator) {
            throw new IllegalStateException("no port");
        }
    }

    @Test
    void aPluginThatCannotStartIsNamed() throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(Plugin.class.getName()), Unready.class.getName());
        assertThat(run("AlwaysSuccess").err()).hasLineCount(1).contains("'unready'", "no port", "/plugins/without");
    }
}
