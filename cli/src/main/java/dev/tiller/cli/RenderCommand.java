package dev.tiller.cli;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Tree;
import dev.tiller.viz.DrawingException;
import dev.tiller.viz.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "render",
        description = "Draws a mission: as text on the terminal, or into a file.",
        footer = "%nExample:%n  tiller render mission.xml --variables -o mission.svg")
@SuppressWarnings("NullAway.Init")
final class RenderCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "MISSION", description = "The mission file.")
    private Path mission;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to draw it. The ending chooses the format: .txt, .dot, .svg, .png or .html.")
    private @Nullable Path output;

    @Option(names = "--variables", description = "Shows the keys that each node reads and writes.")
    private boolean variables;

    @Option(names = "--depth", paramLabel = "N", description = "Shows N levels below the root, and folds the rest.")
    private int depth = Integer.MAX_VALUE;

    @Option(names = "--subtrees", paramLabel = "N", description = "Opens subtrees N deep; 0 draws each as one node.")
    private int subtrees = Integer.MAX_VALUE;

    @Mixin
    private MissionOptions options;

    @Mixin
    private PaletteOption palette;

    @Override
    public Integer call() throws IOException {
        if (output != null && Files.exists(output) && Files.exists(mission) && Files.isSameFile(output, mission)) {
            throw new InputException(output + ": this is the mission itself. Give the picture another name.");
        }
        Tree tree = palette.applyTo(options.loader()).load(mission).build(new Blackboard(), () -> 0);
        Picture whole = Picture.of(tree).toDepth(depth).toSubtreeDepth(subtrees);
        Picture picture = variables ? whole.withVariables() : whole;
        if (output == null) {
            spec.commandLine().getOut().print(picture.text());
            return ExitStatus.DONE;
        }
        try {
            picture.save(output);
            return ExitStatus.DONE;
        } catch (DrawingException e) {
            spec.commandLine().getErr().println(e.getMessage());
            return ExitStatus.UNUSABLE;
        }
    }
}
