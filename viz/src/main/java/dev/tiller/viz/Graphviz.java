package dev.tiller.viz;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

/** Something that lays out DOT. It fails with a {@link DrawingException}. */
interface Graphviz {
    /** The font whose widths this engine knows, so that text fits its boxes. */
    String font();

    byte[] svg(String dot);

    byte[] png(String dot);

    /** The {@code dot} program if it is on the PATH, since it is many times quicker; else graphviz-java. */
    static Graphviz find() {
        Optional<Path> program = onPath(System.getenv().getOrDefault("PATH", ""));
        if (program.isPresent()) {
            return new DotProgram(program.get());
        }
        try {
            return new BundledGraphviz();
        } catch (LinkageError absent) {
            throw DrawingException.noEngine(absent);
        }
    }

    private static Optional<Path> onPath(String searchPath) {
        String name = File.separatorChar == '\\' ? "dot.exe" : "dot";
        for (String folder : searchPath.split(File.pathSeparator, -1)) {
            try {
                Path program = Path.of(folder, name);
                if (!folder.isEmpty() && Files.isRegularFile(program) && Files.isExecutable(program)) {
                    return Optional.of(program);
                }
            } catch (InvalidPathException notAFolder) {
                // A PATH may hold anything; the next entry can still be right.
            }
        }
        return Optional.empty();
    }
}
