package dev.tiller.bt.mission;

import static dev.tiller.bt.mission.Xml.LOADER;
import static dev.tiller.bt.mission.Xml.PALETTE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Kind;
import dev.tiller.bt.Node;
import dev.tiller.bt.Palette;
import dev.tiller.bt.Port;
import dev.tiller.bt.PreCondition;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import dev.tiller.bt.nodes.Decorators;
import dev.tiller.bt.nodes.Nodes;
import dev.tiller.bt.script.ScriptNodes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritersTest {
    private final ScriptNodes scripts = new ScriptNodes();

    @Test
    void aTreeBuiltInJavaIsWrittenAsStrictXmlAndReadBack() throws Exception {
        Node root = Nodes.sequence(
                "survey <\"A\" & 'B'>\nline",
                scripts.script("n := 1"),
                Decorators.timeout(
                        Duration.ofSeconds(2),
                        new Xml.Sum()
                                .with("terms", "1;2")
                                .with("total", "{sum}")
                                .claim("adder")),
                scripts.subTree("Count", scripts.script("k += 1")).with("k", "{n}"),
                scripts.subTree("Count", scripts.script("k += 1")).with("k", "{n}"),
                scripts.subTree("Count", scripts.script("k += 10")).with("k", "{n}"),
                scripts.guard(PreCondition.SKIP_IF, "n > 1 && sum < 9", scripts.script("n = 0")));
        String xml = MissionWriter.write(root, PALETTE);

        Tree again = LOADER.load("m.xml", xml).build(new Blackboard(), () -> 0);
        assertThat(again.tick()).isEqualTo(Status.SUCCESS);
        assertThat(List.of(Xml.value(again, "/n"), Xml.value(again, "/sum"))).containsExactly(13L, 3.0);
        assertThat(again.root().name()).isEqualTo(root.name());
        assertThat(MissionWriter.write(again.root(), PALETTE)).isEqualTo(xml);
        assertThat(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)))
                        .getElementsByTagName("BehaviorTree")
                        .getLength())
                .isEqualTo(3);
    }

    @Test
    void whatXmlCannotHoldIsRefusedByName() {
        Node root = Nodes.sequence(
                "top",
                Nodes.condition("lambda", () -> true),
                scripts.script("1").guard(PreCondition.WHILE, () -> true));
        assertThatThrownBy(() -> MissionWriter.write(root, PALETTE))
                .hasMessageContainingAll("top/lambda: it is not a registered", "top/Script: its _while is a lambda");
    }

    @Test
    void everyConformanceMissionIsWrittenAndReadBackUnchanged() throws IOException {
        for (ConformanceCase each : ConformanceCase.all()) {
            if (!each.isRefused()) {
                Node original = LOADER.load("m.xml", each.xml()).root();
                Node again = LOADER.load("m.xml", MissionWriter.write(original, PALETTE))
                        .root();
                assertThat(outline(again)).as(each.name()).isEqualTo(outline(original));
            }
        }
    }

    @Test
    void aMissionThatFillsEveryPortOfTheExportedPaletteLoads() {
        Element models = new XmlParser("palette", PaletteWriter.write(PALETTE.types()), 10_000)
                .parse()
                .children()
                .get(0);
        assertThat(models.children()).hasSize(PALETTE.types().size() - 1);
        for (Element entry : models.children()) {
            NodeModel model = NodeModel.read(entry, new Faults()).orElseThrow();
            StringBuilder node = new StringBuilder("<" + model.id());
            model.ports().forEach(port -> node.append(" " + port.name() + "='" + sample(port) + "'"));
            node.append(">" + "<AlwaysSuccess/>".repeat(childCount(model)) + "</" + model.id() + ">");
            assertThat(Xml.build(node.toString()).root().type()).isEqualTo(model.id());
        }
    }

    @Test
    void anExportedPaletteLetsAMissionBeCheckedWithoutTheCode(@TempDir Path folder) throws IOException {
        Path palette = Files.writeString(folder.resolve("palette.xml"), PaletteWriter.write(PALETTE));
        MissionLoader loader = new MissionLoader(Palette.standard()).declaring(palette);
        String good = Xml.mission("<Sum terms='1;2' total='{t}'/>");
        assertThat(loader.load("m.xml", good)
                        .build(new Blackboard(), () -> 0)
                        .root()
                        .kind())
                .isEqualTo(Kind.ACTION);
        Mission bad = loader.load("m.xml", Xml.mission("<Sequence><Sum/><Sum terms='1;x'/></Sequence>"));
        assertThatThrownBy(() -> bad.build(new Blackboard(), () -> 0))
                .hasMessageContainingAll("[missing-port]", "[bad-literal]");
        assertThat(Files.readString(palette)).doesNotContain("\"Sequence\"");
    }

    private static String sample(Port port) {
        Map<String, String> literals = Map.of("results", "SUCCESS", "resource", "filter", "keys", "a;b");
        if (port.direction() == Port.Direction.INPUT && port.defaultValue() != null) {
            return port.defaultValue();
        }
        return literals.getOrDefault(port.name(), "{" + port.name() + "}");
    }

    private static int childCount(NodeModel model) {
        if (model.kind() != Kind.CONTROL) {
            return model.kind().isLeaf() ? 0 : 1;
        }
        if (model.id().equals("EitherOr")) {
            return 4;
        }
        return model.id().startsWith("Switch") ? model.ports().size() : 2;
    }

    private static List<Object> outline(Node node) {
        return List.of(
                node.type(),
                node.name(),
                node.attributes(),
                node.children().stream().map(WritersTest::outline).toList());
    }
}
