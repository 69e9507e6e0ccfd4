package dev.tiller.bt.mission;

import static dev.tiller.bt.mission.Xml.mission;
import static dev.tiller.bt.mission.Xml.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Status;
import dev.tiller.bt.TickException;
import dev.tiller.bt.Tree;
import dev.tiller.bt.check.Checker;
import dev.tiller.testkit.Child;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void aHundredThousandNodesLoadAndTick() {
        String ten = "<Sequence>" + "<AlwaysSuccess/>".repeat(9) + "</Sequence>";
        Tree tree = Xml.build("<Sequence>" + ten.repeat(10_000) + "</Sequence>");
        assertThat(tree.nodes()).hasSize(100_001);
        assertThat(tree.tick()).isEqualTo(Status.SUCCESS);
    }

    @Test
    void theDeepestTreeWithTheDeepestScriptTicksAndIsCheckedAndWritten() {
        String leaf = "<ScriptCondition code='" + "(".repeat(199) + "1" + ")".repeat(199) + "'/>";
        Tree tree =
                Xml.build("<Sequence>".repeat(Tree.MAX_DEPTH - 1) + leaf + "</Sequence>".repeat(Tree.MAX_DEPTH - 1));
        assertThat(tree.tick()).isEqualTo(Status.SUCCESS);
        assertThat(new Checker().check(tree)).isEmpty();
        assertThat(MissionWriter.write(tree.root(), Xml.PALETTE)).contains("ScriptCondition");
    }

    @Test
    void pastEachLimitThereIsAClearRefusalEvenInASmallHeap() throws IOException {
        Map<Path, String> expected = new LinkedHashMap<>();
        expected.put(sparseFile(Limits.BYTES + 1), "larger than 32 MiB");
        expected.put(write(mission("<Inverter>".repeat(100_000))), "nested more than 500 deep");
        expected.put(write(chain(600, "<SubTree ID='T%d'/>", "<AlwaysSuccess/>")), "nested more than 500 deep");
        String twice = "<Sequence><SubTree ID='T%1$d'/><SubTree ID='T%1$d'/></Sequence>";
        expected.put(write(chain(80, twice, "<AlwaysSuccess/>")), "more than 250000 nodes");
        expected.put(write(chain(12, twice, script("1;".repeat(40_000)))), "larger than 32 MiB");
        expected.put(write(mission("<Sequence>" + "<A/>".repeat(400_000) + "</Sequence>")), "more than 250000 nodes");
        expected.put(write(mission("<Sequence>" + "<A/>\n".repeat(1000) + "</Sequence>")), "stopped at 200 faults");
        expected.put(write(mission("<A " + joined(300, i -> "a" + i + "='' ") + "/>")), "more than 200 attributes");
        expected.put(write(mission(script("(".repeat(50_000)))), "nested more than 200 deep");
        expected.put(write(mission(script("1+".repeat(40_000) + "1"))), "nested more than 200 deep");
        expected.put(write(mission(script("1;".repeat(60_000)))), "more than 100000 characters");
        expected.put(includeChain(), "included 50 deep");
        String forEver = "<Repeat num_cycles='-1'>%s</Repeat>";
        expected.put(write(mission(forEver.formatted("<AlwaysSuccess/>"))), "limit of 5000000 node ticks");
        String growing = "<Sequence>" + script("s := &apos;&apos;") + forEver.formatted(script("s += &apos;x&apos;"))
                + "</Sequence>";
        expected.put(write(mission(growing)), "limit of 5000000 node ticks");
        expected.put(write(mission(forEver.formatted(script("1;".repeat(40_000))))), "limit of 5000000 node ticks");
        String doubling =
                "<Sequence>" + script("s := &apos;x&apos;") + forEver.formatted(script("s += s")) + "</Sequence>";
        expected.put(write(mission(doubling)), "a text grew past 1000000 characters");
        expected.put(
                write(chain(15, twice, script("a := 1; b := 2; c := 3; d := 4; e := 5"))),
                "does not fit in the Java heap");

        List<String> command = new ArrayList<>(Child.javaWords(TryEach.class, "-Xmx48m"));
        expected.keySet().forEach(file -> command.add(file.toString()));
        Child.Result result = Child.command(command.toArray()).run();

        assertThat(result.err()).isEmpty();
        assertThat(result.out().lines().toList())
                .zipSatisfy(expected.values(), (line, words) -> assertThat(line).contains(words));
    }

    /** Loads and ticks each file, and prints one line about it. */
    static final class TryEach {
        public static void main(String[] files) {
            for (String file : files) {
                try {
                    System.out.println(new MissionLoader()
                            .load(Path.of(file))
                            .build(new Blackboard(), () -> 0)
                            .tick());
                } catch (InputException | TickException refusal) {
                    System.out.println(refusal.getMessage().lines().findFirst().orElseThrow());
                }
            }
        }
    }

    private static String script(String code) {
        return "<Script code='" + code + "'/>";
    }

    private static String chain(int length, String link, String end) {
        return mission(
                "<SubTree ID='T0'/>",
                joined(length, i -> tree("T" + i, link.formatted(i + 1))),
                tree("T" + length, end));
    }

    private static String joined(int count, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
    }

    private Path includeChain() throws IOException {
        for (int i = 0; i < 60; i++) {
            Files.writeString(
                    folder.resolve(i + ".xml"), "<root BTCPP_format='4'><include path='" + (i + 1) + ".xml'/></root>");
        }
        return folder.resolve("0.xml");
    }

    private Path sparseFile(long bytes) throws IOException {
        Path file = write("");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(bytes);
        }
        return file;
    }

    private Path write(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "mission", ".xml"), text);
    }
}
