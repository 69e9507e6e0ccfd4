package dev.tiller.bt.mission;

import static dev.tiller.bt.mission.Xml.LOADER;
import static dev.tiller.bt.mission.Xml.mission;
import static dev.tiller.bt.mission.Xml.tree;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Node;
import dev.tiller.bt.Tree;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissionFilesTest {
    private static final String ACCENTED = mission("\n<AlwaysSuccess name='Tür à 5 €'/>");
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    @TempDir
    Path folder;

    @Test
    void marksEncodingsAndLineEndsChangeNothing() throws IOException {
        for (byte[] bytes : List.of(
                ("\uFEFF" + ACCENTED).getBytes(UTF_8),
                ("\uFEFF" + ACCENTED).getBytes(UTF_16LE),
                ("<?xml version='1.0' encoding='UTF-8'?>" + ACCENTED).getBytes(UTF_16BE),
                ("<?xml version='1.0' encoding='windows-1252'?>" + ACCENTED).getBytes(WINDOWS),
                ("<?xml version='1.0' encoding='ISO-8859-1'?>" + ACCENTED).getBytes(UTF_8),
                ACCENTED.replace("\n", "\r\n").getBytes(UTF_8))) {
            Node root = LOADER.load(Files.write(folder.resolve("m.xml"), bytes)).root();
            assertThat(root.name() + root.line()).isEqualTo("Tür à 5 €2");
        }
    }

    @Test
    void anUndeclaredLegacyEncodingIsNotGuessed() throws IOException {
        Path file = Files.write(folder.resolve("m.xml"), ACCENTED.getBytes(WINDOWS));
        assertThatThrownBy(() -> LOADER.load(file))
                .isInstanceOf(MissionException.class)
                .hasMessageContainingAll("m.xml:2: error", "Save it as UTF-8", "[encoding]");
    }

    @Test
    void twoFilesThatIncludeEachOtherAreListed() throws IOException {
        Path first = write("a.xml", mission("<AlwaysSuccess/>", "<include path='b.xml'/>"));
        Path second = write("b.xml", library("<include path='a.xml'/>"));
        assertThatThrownBy(() -> LOADER.load(first)).hasMessageContaining(first + " -> " + second + " -> " + first);
    }

    @Test
    void aMissingIncludeIsTheOnlyFaultToldAndGetsTheNearestName() throws IOException {
        write("Dock.xml", library(tree("Dock", "<AlwaysSuccess/>")));
        Path main = write("m.xml", mission("<SubTree ID='Dock'/>", "<include path='dok.xml'/>"));
        assertThatThrownBy(() -> LOADER.load(main))
                .hasMessage(main
                        + ":1: error: include: there is no file dok.xml. Did you mean 'Dock.xml'? [missing-include]");
    }

    @Test
    void includesAreFoundBesideTheFileThenInSearchFoldersAndLoadAgainFromTheirTextAlone() throws IOException {
        write("share/parts/near.xml", library(tree("Near", "<AlwaysFailure name='hidden'/>")));
        write("share/parts/far.xml", library("<include path='leaf.xml'/>" + tree("Far", "<SubTree ID='Leaf'/>")));
        write("share/parts/leaf.xml", library(tree("Leaf", "<AlwaysSuccess name='shipped'/>")));
        write(
                "mine/parts/near.xml",
                library("<include path='parts/leaf.xml'/>" + tree("Near", "<AlwaysSuccess name='own'/>")));
        Path main = write(
                "mine/m.xml",
                mission(
                        "<Sequence><SubTree ID='Near'/><SubTree ID='Far'/></Sequence>",
                        "<include path='parts\\near.xml'/><include path='parts/far.xml'/>"));
        Mission loaded = LOADER.searching(folder.resolve("share")).load(main);
        for (String name : loaded.sources().keySet()) {
            Files.delete(Path.of(name));
        }
        Mission again = LOADER.load(loaded.sources());

        assertThat(again.sources()).containsExactlyEntriesOf(loaded.sources()).hasSize(4);
        Tree tree = again.build(new Blackboard(), () -> 0);
        assertThat(tree.nodes())
                .extracting(Node::name)
                .containsExactly("Sequence", "Near", "own", "Far", "Leaf", "shipped");
    }

    private static String library(String content) {
        return "<root BTCPP_format='4'>" + content + "</root>";
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
