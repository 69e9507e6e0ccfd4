package dev.tiller.cli;

import dev.tiller.viz.Report;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        description = "Makes the page that plays a recording back: one HTML file that works offline.",
        footer = "%nExample:%n  tiller report recording.jsonl -o report.html")
@SuppressWarnings("NullAway.Init")
final class ReportCommand implements Callable<Integer> {
    @Mixin
    private RecordingArgument recording;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Where to write the page. Default: report.html.")
    private Path output = Path.of("report.html");

    @Override
    public Integer call() {
        Report.write(recording.file(), output);
        return ExitStatus.DONE;
    }
}
