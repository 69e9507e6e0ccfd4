package dev.tiller.viz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tiller.bt.Node;
import dev.tiller.bt.Tree;
import dev.tiller.bt.testing.ManualClock;
import dev.tiller.testkit.Child;
import dev.tiller.testkit.Needs;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawingTest {
    private final ManualClock clock = new ManualClock();

    @TempDir
    Path folder;

    /** Run in a process of its own, where the PATH and the class path decide which Graphviz there is. */
    public static void main(String[] files) {
        Tree tree = Missions.awkward(new ManualClock());
        System.out.println(tree.tick());
        for (String file : files) {
            try {
                Picture.of(tree).withVariables().save(Path.of(file));
            } catch (DrawingException e) {
                System.out.println(e.getMessage());
            }
        }
    }

    @Test
    void dotShowsAwkwardNamesLiterallyAsSeparateNodes() throws Exception {
        Needs.program("dot");

        assertShowsAwkwardNames(Picture.of(Missions.awkward(clock)).svg());
    }

    @Test
    void awkwardValuesAreShownLiterallyToo() throws Exception {
        Needs.program("dot");
        Tree tree = Missions.patrol(clock);
        Missions.set(tree, "/task", "</td>\\G & \"x\"");

        assertThat(Svg.parse(Picture.ofState(tree).withVariables().svg()).lines("keys0"))
                .contains("task = </td>\\G & \"x\"");
    }

    @Test
    void childrenAreDrawnInOrderFromTheTopWhateverKeysTheyShare() throws Exception {
        Needs.program("dot");
        for (int seed = 0; seed < 5; seed++) {
            Tree tree = Missions.of(clock, "<BehaviorTree ID=\"T\">" + branch(new Random(seed), 4) + "</BehaviorTree>");

            assertChildrenInOrder(
                    tree, Svg.parse(Picture.of(tree).withVariables().svg()));
        }
    }

    @Test
    void aTreeOfFiveHundredNodesIsDrawnWithItsVariables() throws Exception {
        Needs.program("dot");
        Tree tree = Missions.large(clock);
        Svg svg = Svg.parse(Picture.of(tree).withVariables().svg());

        assertThat(svg.lines("n500")).contains("step_49_8");
        assertChildrenInOrder(tree, svg);
    }

    @Test
    void dotWritesPng() throws Exception {
        Needs.program("dot");
        Picture.of(Missions.patrol(clock)).save(folder.resolve("tree.png"));

        assertHasInk(folder.resolve("tree.png"));
    }

    @Test
    void withoutDotTheBundledEngineDrawsSvgAndPng() throws Exception {
        assumeTrue(
                System.getProperty("os.name").equals("Linux")
                        && System.getProperty("os.arch").equals("amd64"),
                "Skipped: graphviz-java's engine is for Linux on x86-64.");
        String said = drawWithoutDot(System.getProperty("java.class.path"), "tree.svg", "tree.png");

        assertThat(said).isEqualToIgnoringWhitespace("SUCCESS");
        assertShowsAwkwardNames(Files.readString(folder.resolve("tree.svg")));
        assertHasInk(folder.resolve("tree.png"));
    }

    @Test
    void withNoEngineTickingAndDotWorkAndAnImageSaysWhatToInstall() {
        assertSaysWhatToInstall(drawWithoutDot(classPathWithout("graphviz-java|j2v8|jsvg"), "own.dot", "tree.svg"));
        assertThat(folder.resolve("own.dot")).content().startsWith("digraph");
    }

    @Test
    void withGraphvizJavaButNoNativeEngineAnImageSaysWhatToInstall() {
        assertSaysWhatToInstall(drawWithoutDot(classPathWithout("j2v8"), "tree.svg"));
    }

    private void assertSaysWhatToInstall(String said) {
        assertThat(said).contains("SUCCESS", "Install Graphviz", "tree.dot");
        assertThat(folder.resolve("tree.dot")).content().startsWith("digraph");
        assertThat(folder.resolve("tree.svg")).doesNotExist();
    }

    private String drawWithoutDot(String classPath, String... files) {
        List<String> words = new ArrayList<>(Child.javaWords(DrawingTest.class, "-Xmx64m", "-Duser.home=" + folder));
        words.set(words.indexOf("-cp") + 1, classPath);
        return Child.command(words, List.of(files))
                .env("PATH", folder.toString())
                .in(folder)
                .run()
                .outOrFail();
    }

    private static String classPathWithout(String jars) {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*(" + jars + ")[^/\\\\]*\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private static String branch(Random random, int levels) {
        if (levels == 0 || (levels < 4 && random.nextInt(3) == 0)) {
            return "<Script code=\"k%d := k%d\"/>".formatted(random.nextInt(6), random.nextInt(6));
        }
        StringBuilder xml = new StringBuilder(random.nextBoolean() ? "<Sequence>" : "<Sequence _skipIf=\"k0\">");
        for (int children = 2 + random.nextInt(2); children > 0; children--) {
            xml.append(branch(random, levels - 1));
        }
        return xml + "</Sequence>";
    }

    private static void assertChildrenInOrder(Tree tree, Svg svg) {
        for (Node node : tree.nodes()) {
            assertThat(node.children().stream()
                            .map(child -> svg.top("n" + child.id()))
                            .toList())
                    .isSorted();
        }
    }

    private static void assertShowsAwkwardNames(String drawing) throws Exception {
        Svg svg = Svg.parse(drawing);
        for (int i = 0; i < Missions.AWKWARD_NAMES.size(); i++) {
            assertThat(svg.lines("n" + (i + 1))).first().isEqualTo(Missions.AWKWARD_NAMES.get(i));
        }
    }

    private static void assertHasInk(Path png) throws Exception {
        BufferedImage image = ImageIO.read(png.toFile());
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        assertThat(Arrays.stream(pixels).filter(pixel -> (pixel & 0xff) < 0x60).count())
                .isGreaterThan(500);
    }
}
