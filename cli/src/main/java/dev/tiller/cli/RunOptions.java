package dev.tiller.cli;

import dev.tiller.app.Run;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every command that runs a mission is told, whatever its source. */
@SuppressWarnings("NullAway.Init")
final class RunOptions {
    @Parameters(paramLabel = "MISSION", description = "The mission file.")
    private Path mission;

    @Option(names = "--config", paramLabel = "FILE", description = "Settings in TOML or INI; a later file wins.")
    private List<Path> configs = new ArrayList<>();

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "One setting, which wins over all others.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--state", paramLabel = "DIR", description = "Keeps permanent values, such as calibration, here.")
    private @Nullable Path state;

    @Option(names = "--out", paramLabel = "DIR", description = "Writes solution, modes, recording and report here.")
    private @Nullable Path out;

    @Mixin
    private MissionOptions missionOptions;

    Run newRun() {
        Run run = Run.of(missionOptions.loader().load(mission))
                .environment(System.getenv())
                .pluginsFrom(missionOptions.classLoader());
        configs.forEach(run::config);
        assignments.forEach(run::set);
        Optional.ofNullable(state).ifPresent(run::state);
        Optional.ofNullable(out).ifPresent(run::out);
        return run;
    }

    Optional<Path> out() {
        return Optional.ofNullable(out);
    }
}
