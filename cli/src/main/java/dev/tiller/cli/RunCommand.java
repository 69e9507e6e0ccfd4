package dev.tiller.cli;

import dev.tiller.app.Run;
import dev.tiller.app.RunResult;
import dev.tiller.app.Source;
import dev.tiller.pntos.simulator.Scenario;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "run",
        description = "Runs a mission on a log, a live network or the simulator; with none, by the wall clock.",
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  tiller run ground-vehicle.xml --simulate tunnel --out out",
            "  tiller run ground-vehicle.xml --log drive.lcm --config car.toml --out out"
        })
@SuppressWarnings("NullAway.Init")
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--log", paramLabel = "FILE", description = "Reads an LCM log of ASPN-23 messages.")
    private @Nullable Path log;

    @Option(names = "--lcm", paramLabel = "URL", description = "Goes live on udpm://GROUP:PORT or tcpq://HOST:PORT.")
    private @Nullable String url;

    @Option(names = "--simulate", paramLabel = "SCENARIO", description = "Drives a simulated car: NAME or NAME:SEED.")
    private @Nullable String scenario;

    @Mixin
    private RunOptions options;

    @Option(names = "--speed", paramLabel = "FACTOR", description = "Paces a log or the simulator; 1 is real time.")
    private @Nullable Double speed;

    @Option(
            names = "--view",
            paramLabel = "PORT",
            arity = "0..1",
            fallbackValue = "0",
            description = "Serves the live view on this machine, on PORT or any free one.")
    private @Nullable Integer viewPort;

    @Override
    public Integer call() {
        Source source = source();
        Run run = options.newRun().source(source);
        Optional.ofNullable(speed).ifPresent(run::speed);
        Optional.ofNullable(viewPort).ifPresent(run::view);
        return Signals.whileRunning(
                () -> execute(run), run::stop, spec.commandLine().getErr());
    }

    private int execute(Run run) {
        PrintWriter results = spec.commandLine().getOut();
        RunResult result;
        try (RunDisplay display = new RunDisplay(results, spec.commandLine().getErr(), RunDisplay.onTerminal())) {
            result = run.listener(display).execute();
        }
        result.summary().forEach(line -> results.println(RunDisplay.plain(line)));
        results.flush();
        PrintWriter err = spec.commandLine().getErr();
        if (result.outputLoss().isPresent()) {
            err.println(result.outputLoss().get());
            return ExitStatus.UNUSABLE;
        }
        options.out().ifPresent(folder -> err.println("Report: " + folder.resolve("report.html")));
        return result.failed() ? ExitStatus.FAILED : ExitStatus.DONE;
    }

    private Source source() {
        if (Stream.of(log, url, scenario).filter(Objects::nonNull).count() > 1) {
            throw new ParameterException(spec.commandLine(), "Give only one of --log, --lcm and --simulate.");
        } else if (log != null) {
            return Source.log(log);
        } else if (url != null) {
            return Source.lcm(url);
        }
        return scenario != null ? Source.simulator(Scenario.named(scenario)) : Source.none();
    }
}
