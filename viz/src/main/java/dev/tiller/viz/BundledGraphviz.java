package dev.tiller.viz;

import static java.nio.charset.StandardCharsets.UTF_8;

import guru.nidi.graphviz.engine.Format;
import guru.nidi.graphviz.engine.GraphvizV8Engine;
import guru.nidi.graphviz.engine.Options;
import guru.nidi.graphviz.engine.Rasterizer;
import java.io.IOException;

/** graphviz-java: Graphviz compiled to JavaScript, on a native V8. Loaded only where {@code dot} is missing. */
final class BundledGraphviz implements Graphviz {
    /** The engine's own heap, outside Java's. Its default of 16 MB does not hold a large mission. */
    private static final int ENGINE_BYTES = 1 << 27;

    @Override
    public String font() {
        return "Courier";
    }

    /** Uses the engine directly: the library's front door keeps one engine for the process and rewrites entities. */
    @Override
    public byte[] svg(String dot) {
        GraphvizV8Engine engine = start();
        try {
            Options options = Options.create().format(Format.SVG).totalMemory(ENGINE_BYTES);
            return engine.execute(dot, options, Rasterizer.NONE).asString().getBytes(UTF_8);
        } catch (IOException | RuntimeException e) {
            throw new DrawingException(
                    "graphviz-java could not draw this tree. Install Graphviz, or draw fewer levels.", e);
        } finally {
            engine.close();
        }
    }

    /** Left to itself, V8 unpacks its 19 MB library into the home folder and leaves it there. */
    private static GraphvizV8Engine start() {
        try (ScratchFolder folder = new ScratchFolder()) {
            GraphvizV8Engine engine = new GraphvizV8Engine(folder.path().toString());
            engine.init(ready -> {}, failed -> {
                throw new IllegalStateException("V8 did not start.");
            });
            return engine;
        } catch (IOException | LinkageError | RuntimeException e) {
            throw DrawingException.noEngine(e);
        }
    }

    @Override
    public byte[] png(String dot) {
        return SvgRaster.png(svg(dot));
    }
}
