package dev.tiller.bt.mission;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Values;
import dev.tiller.bt.Kind;
import dev.tiller.bt.NodeType;
import dev.tiller.bt.Palette;
import dev.tiller.bt.Port;
import dev.tiller.testkit.Needs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class NodesPageTest {
    private static final String INTRODUCTION = """
            # Standard nodes

            Every node of `bt-core`, made from the code. [Mission files](missions.md) says how to use them, and `tiller nodes`
            also lists the navigation leaves and your own. A † marks a node that BehaviorTree.CPP does not have.

            A port takes a literal or a `{key}`. It is an input and must be given, unless its entry says otherwise.
            """;

    @Test
    void theReferencePageMatchesTheCode() throws IOException {
        Path page = Needs.project("docs").resolve("nodes.md");
        String made = INTRODUCTION
                + section("Controls", Kind.CONTROL)
                + section("Decorators", Kind.DECORATOR, Kind.SUBTREE)
                + section("Actions", Kind.ACTION)
                + section("Conditions", Kind.CONDITION);
        if (Boolean.getBoolean("tiller.writeDocs")) {
            Files.writeString(page, made);
        }
        assertThat(Files.readString(page))
                .as("docs/nodes.md is out of date: run this test with -Dtiller.writeDocs=true")
                .isEqualToNormalizingNewlines(made);
    }

    private static String section(String title, Kind... kinds) {
        return "\n## " + title + "\n\n| Node | What it does | Ports |\n|---|---|---|\n"
                + Palette.standard().types().stream()
                        .filter(type -> List.of(kinds).contains(type.kind()))
                        .map(NodesPageTest::row)
                        .collect(Collectors.joining());
    }

    private static String row(NodeType type) {
        String ports = type.ports().stream().map(NodesPageTest::entry).collect(Collectors.joining("<br>"));
        String mark = PaletteWriter.isBuiltIn(type) ? "" : " †";
        return "| `" + type.id() + "`" + mark + " | " + type.description() + " | " + ports + " |\n";
    }

    private static String entry(Port port) {
        String need = port.defaultValue() != null ? ", default `" + port.defaultValue() + "`" : ", optional";
        return "`" + port.name() + "` (" + Values.typeName(port.type())
                + (port.direction() == Port.Direction.INPUT ? "" : ", output")
                + (port.required() ? "" : need) + "): " + port.description();
    }
}
