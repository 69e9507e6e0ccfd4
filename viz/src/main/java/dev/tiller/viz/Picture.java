package dev.tiller.viz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Tree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A tree as text or as a drawing. A picture is a copy: take it on the ticking thread, between ticks, and draw it on any
 * thread. Drawings are laid out by {@code dot} if it is on the PATH, else by graphviz-java if it is on the class path.
 */
public final class Picture {
    private final String title;
    private final Figure root;
    private final boolean variables;
    private final int levels;
    private final int subtrees;

    private Picture(String title, Figure root, boolean variables, int levels, int subtrees) {
        this.title = title;
        this.root = root;
        this.variables = variables;
        this.levels = levels;
        this.subtrees = subtrees;
    }

    /** The tree as it was written, the same whether or not it has been ticked. */
    public static Picture of(Tree tree) {
        return new Picture(tree.name(), Snapshot.of(tree, false), false, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** The tree as it is now: each node's status and reason and, {@link #withVariables with variables}, their values. */
    public static Picture ofState(Tree tree) {
        return new Picture(tree.name(), Snapshot.of(tree, true), false, Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    /** Adds the keys that each node reads and writes, by namespace, with the names under which it knows them. */
    public Picture withVariables() {
        return new Picture(title, root, true, levels, subtrees);
    }

    /** Keeps this many levels below the root. A node at the edge counts what it hides, and takes over their keys. */
    public Picture toDepth(int depth) {
        return new Picture(title, root, variables, notNegative(depth), subtrees);
    }

    /** Opens subtrees only to this depth of nesting: 0 draws each subtree as one node. */
    public Picture toSubtreeDepth(int depth) {
        return new Picture(title, root, variables, levels, notNegative(depth));
    }

    /** An indented outline, one node a line. */
    public String text() {
        return TextWriter.write(shown());
    }

    /** The drawing in Graphviz's language. Writing it needs no Graphviz. */
    public String dot() {
        return DotWriter.write(shown(), DotProgram.FONT);
    }

    /**
     * The drawing as an SVG document.
     *
     * @throws DrawingException if there is no Graphviz, or it fails
     */
    public String svg() {
        Graphviz graphviz = Graphviz.find();
        return new String(graphviz.svg(DotWriter.write(shown(), graphviz.font())), UTF_8);
    }

    /**
     * Writes the picture in the format that the file's name ends in: {@code .txt}, {@code .dot}, {@code .gv}, {@code
     * .svg}, {@code .png} or {@code .html}.
     *
     * @throws InputException for any other ending, or a file that cannot be written
     * @throws DrawingException if there is no Graphviz, or it fails; a {@code .dot} file is then written instead
     */
    public void save(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        try {
            write(file, content(file, dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT)));
        } catch (DrawingException e) {
            Path instead = file.resolveSibling(name.substring(0, dot) + ".dot");
            if (Files.exists(instead)) {
                throw e;
            }
            write(instead, dot().getBytes(UTF_8));
            throw new DrawingException(
                    file + ": " + e.getMessage() + " The drawing's source is in " + instead + ".", e);
        }
    }

    private byte[] content(Path file, String ending) {
        return switch (ending) {
            case "txt" -> text().getBytes(UTF_8);
            case "dot", "gv" -> dot().getBytes(UTF_8);
            case "svg" -> svg().getBytes(UTF_8);
            case "html", "htm" -> HtmlWriter.write(title, shown(), svg()).getBytes(UTF_8);
            case "png" -> png();
            default ->
                throw new InputException(
                        file + ": the name does not say which format. End it in .txt, .dot, .svg, .png or .html.");
        };
    }

    private byte[] png() {
        Graphviz graphviz = Graphviz.find();
        return graphviz.png(DotWriter.write(shown(), graphviz.font()));
    }

    private Figure shown() {
        return root.trimmed(levels, subtrees, variables);
    }

    private static void write(Path file, byte[] content) {
        try {
            Files.write(OutputFile.prepared(file), content);
        } catch (IOException e) {
            throw OutputFile.unwritable(file, e);
        }
    }

    private static int notNegative(int depth) {
        if (depth < 0) {
            throw new InputException("A depth of " + depth + " shows nothing. Give 0 or more.");
        }
        return depth;
    }
}
