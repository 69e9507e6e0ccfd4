package dev.tiller.app.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.app.Run;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Declaration;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.bt.Kind;
import dev.tiller.bt.NodeType;
import dev.tiller.bt.Port;
import dev.tiller.pntos.runtime.leaves.NavigationLeaves;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Makes the navigation reference from the code, and fails when the page in the docs differs. */
class ReferenceTest {
    private static final String PAGE = "navigation-reference.md";

    private final StringBuilder page = new StringBuilder();

    @Test
    void theReferenceListsWhatTheCodeHas() throws IOException {
        page.append("""
                # Navigation reference

                Every navigation leaf, key and setting. `ReferenceTest` makes this page from the code. [Modes](modes.md) says how
                they work together, and [running](running.md#sensors) has the settings under `sensors`.

                ## Leaves

                A port's name ends in its unit. One with no default is required. `source`, `sources`, `judge` and `witness` take literals;
                any other port may also name a key, as in `steady_s="{/limits/steady_s}"`, which a configuration can then set.
                """);
        new NavigationLeaves().types().forEach(this::leaf);
        page.append(
                "\n## Keys\n\n`NAME` is a source: `imu`, `gnss_position`, `gnss_velocity`, `baro`, `wheels`, `standstill` or your own.\n");
        Arrays.stream(NavKey.Writer.values()).forEach(this::keys);
        page.append(
                "\n## Settings\n\nThe processors `position`, `velocity` and `height` take the settings shown for GNSS and the barometer under any source's name.\n");
        Run.of(Drive.GROUND_VEHICLE)
                .set("/sensors/gnss_position/channel=p")
                .set("/sensors/gnss_velocity/channel=v")
                .set("/sensors/baro/channel=b")
                .inspect(tree -> settings(tree.blackboard()));

        Path made = Files.writeString(
                Files.createDirectories(Needs.project("app").resolve("target")).resolve(PAGE), page);
        assertThat(Files.readAllLines(Needs.project("docs").resolve(PAGE)))
                .as("The page is out of date. Copy %s over it.", made)
                .isEqualTo(Files.readAllLines(made));
    }

    private void leaf(NodeType type) {
        page.append("\n### ")
                .append(type.id())
                .append(type.kind() == Kind.CONDITION ? " (condition)" : "")
                .append("\n\n")
                .append(type.description())
                .append('\n');
        if (!type.ports().isEmpty()) {
            heading("Port", "Type", "Default", "Meaning");
            for (Port port : type.ports()) {
                String given = Objects.toString(port.defaultValue(), "");
                row(
                        "`" + port.name() + "`",
                        label(port.type()),
                        given.isEmpty() && !port.required() ? "none" : given,
                        port.description());
            }
        }
    }

    private void keys(NavKey.Writer writer) {
        page.append("\n### Written by the ")
                .append(writer.name().toLowerCase(Locale.ROOT))
                .append('\n');
        heading("Key", "Type", "Unit", "Meaning");
        for (NavKey key : NavKey.values()) {
            if (key.writer() == writer) {
                row("`" + key.of("NAME").path() + "`", label(key.of("NAME").type()), key.unit(), key.description());
            }
        }
    }

    private int settings(Blackboard board) {
        Set<String> listed = new HashSet<>();
        Map<String, List<Declaration>> groups = board.declarations().stream()
                .filter(declared -> declared.key().path().matches("/(models|alignment|calibration)/.*"))
                .filter(declared -> listed.add(declared.key().path()))
                .collect(Collectors.groupingBy(
                        declared -> KeyPath.parse(declared.key().path()).group(), TreeMap::new, Collectors.toList()));
        groups.forEach((group, declarations) -> {
            page.append("\n### `[").append(group.replace('/', '.')).append("]`\n");
            heading("Setting", "Type", "Unit", "Default", "Meaning");
            for (Declaration declared : declarations) {
                String path = declared.key().path();
                row(
                        "`" + KeyPath.parse(path).key() + "`",
                        label(declared.key().type()),
                        declared.unit(),
                        board.peek(path).map(board.codecs()::toLiteral).orElse("none"),
                        declared.description());
            }
        });
        return groups.size();
    }

    private static String label(Class<?> type) {
        return switch (type.getSimpleName()) {
            case "Double", "double" -> "real";
            case "Long", "long", "Integer" -> "integer";
            case "String" -> "text";
            case "List" -> "text list";
            case "RealArray" -> "real array";
            default -> type.getSimpleName().toLowerCase(Locale.ROOT);
        };
    }

    private void heading(String... titles) {
        page.append('\n');
        row(titles);
        page.append("|---".repeat(titles.length)).append("|\n");
    }

    private void row(String... cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
