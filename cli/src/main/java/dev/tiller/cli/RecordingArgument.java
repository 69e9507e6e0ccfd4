package dev.tiller.cli;

import dev.tiller.blackboard.Codecs;
import dev.tiller.bt.recording.Recording;
import dev.tiller.pntos.lcm.AspnCodec;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The first argument of every command that reads a recording. */
final class RecordingArgument {
    @Parameters(index = "0", paramLabel = "RECORDING", description = "A run's recording.jsonl, or its --out folder.")
    private Path path = Path.of("");

    static Codecs codecs() {
        return AspnCodec.addTo(Codecs.standard());
    }

    Path file() {
        return Files.isDirectory(path) ? path.resolve("recording.jsonl") : path;
    }

    Recording open(PrintWriter notes) {
        return new Recording(file(), codecs(), notes::println);
    }
}
