package dev.tiller.viz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Graphviz's own {@code dot}, run as a process. */
record DotProgram(Path program) implements Graphviz {
    static final String FONT = "Arial";

    private static final int LIMIT_S = 120;

    @Override
    public String font() {
        return FONT;
    }

    @Override
    public byte[] svg(String dot) {
        return draw(dot, "-Tsvg");
    }

    @Override
    public byte[] png(String dot) {
        return draw(dot, "-Tpng");
    }

    /** Files, not pipes: neither side can block the other, and the wait keeps its limit. */
    private byte[] draw(String dot, String format) {
        try (ScratchFolder folder = new ScratchFolder()) {
            Path source = Files.writeString(folder.path().resolve("source"), dot);
            Path image = folder.path().resolve("image");
            Path complaints = folder.path().resolve("complaints");
            int status = finish(new ProcessBuilder(program.toString(), format)
                    .redirectInput(source.toFile())
                    .redirectOutput(image.toFile())
                    .redirectError(complaints.toFile())
                    .start());
            if (status != 0) {
                String said = new String(Files.readAllBytes(complaints), UTF_8).strip();
                throw new DrawingException(
                        program + " ended with status " + status + ": "
                                + said.lines().findFirst().orElse("no message")
                                + ". Check the Graphviz installation, or draw fewer levels.",
                        null);
            }
            return Files.readAllBytes(image);
        } catch (IOException e) {
            throw new DrawingException("Cannot run " + program + ": " + e.getMessage() + ".", e);
        }
    }

    private int finish(Process process) {
        try {
            if (process.waitFor(LIMIT_S, TimeUnit.SECONDS)) {
                return process.exitValue();
            }
            throw new DrawingException(program + " did not finish in " + LIMIT_S + " s. Draw fewer levels.", null);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new DrawingException("Interrupted while " + program + " was drawing.", e);
        } finally {
            process.destroyForcibly();
        }
    }
}
