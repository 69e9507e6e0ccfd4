package dev.tiller.cli;

import dev.tiller.app.internal.Starter;
import dev.tiller.blackboard.input.InputException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "init",
        description = "Starts your own mission and configuration, from the ground-vehicle mission.",
        footer = "%nExample:%n  tiller init rover")
@SuppressWarnings("NullAway.Init")
final class InitCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "Where to put them. No file there is overwritten.")
    Path folder;

    @Override
    public Integer call() {
        String share = System.getProperty("tiller.share");
        if (share == null) {
            throw new InputException("The missions that come with Tiller were not found. Start it with bin/tiller.");
        }
        PrintWriter out = spec.commandLine().getOut();
        Starter.copy(Path.of(share), folder).forEach(file -> out.println("Wrote " + file));
        out.println("In " + folder + ", try:");
        out.println("  tiller run mission.xml --simulate tunnel --config vehicle.toml --out out");
        return ExitStatus.DONE;
    }
}
