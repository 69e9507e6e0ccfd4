package dev.tiller.cli;

import dev.tiller.bt.Palette;
import dev.tiller.bt.mission.PaletteWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "nodes",
        description = "Prints the node palette for Groot2, made from the code.",
        footer = "%nExample:%n  tiller nodes --plugins my-leaves.jar > palette.xml")
@SuppressWarnings("NullAway.Init")
final class NodesCommand implements Callable<Integer> {
    @Option(names = "--all", description = "Also lists the nodes that Groot2 has built in.")
    private boolean all;

    @Mixin
    private MissionOptions missionOptions;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        Palette palette = missionOptions.palette();
        spec.commandLine().getOut().print(all ? PaletteWriter.write(palette.types()) : PaletteWriter.write(palette));
        return ExitStatus.DONE;
    }
}
