package dev.tiller.cli;

import dev.tiller.bt.recording.Recording;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "why",
        description = "Says why the tree was in its branch, or a key had its value.",
        footer =
                "%nExamples:%n  tiller why out/recording.jsonl --at 720%n  tiller why out/recording.jsonl --at 720 /nav/mode")
@SuppressWarnings("NullAway.Init")
final class WhyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    RecordingArgument recording;

    @Parameters(index = "1", arity = "0..1", paramLabel = "PATH", description = "The key to ask about.")
    @Nullable
    String path;

    @Option(
            names = "--at",
            required = true,
            paramLabel = "T",
            converter = SecondsConverter.class,
            description = "Seconds since the run's first message.")
    Duration at;

    @Override
    public Integer call() {
        Recording opened = recording.open(spec.commandLine().getErr());
        spec.commandLine().getOut().print(path == null ? opened.why(at) : opened.why(at, path));
        return ExitStatus.DONE;
    }
}
