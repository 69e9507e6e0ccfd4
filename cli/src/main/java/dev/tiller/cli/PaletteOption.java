package dev.tiller.cli;

import dev.tiller.bt.mission.MissionLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** For the commands that can do without a node's code. */
final class PaletteOption {
    @Option(
            names = "--nodes",
            paramLabel = "PALETTE",
            description = "A Groot2 palette whose nodes stand in as declared. May be repeated.")
    private List<Path> palettes = new ArrayList<>();

    MissionLoader applyTo(MissionLoader loader) {
        MissionLoader declaring = loader;
        for (Path palette : palettes) {
            declaring = declaring.declaring(palette);
        }
        return declaring;
    }
}
