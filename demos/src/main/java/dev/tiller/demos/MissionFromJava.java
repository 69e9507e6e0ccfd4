package dev.tiller.demos;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Palette;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import dev.tiller.bt.check.Checker;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.bt.mission.MissionWriter;
import java.nio.file.Path;

/** Loads the mission file named on the command line, checks it, ticks it once and writes it back as XML. */
public final class MissionFromJava {
    private MissionFromJava() {}

    /** Takes the mission file as its one argument. */
    public static void main(String[] arguments) {
        Mission mission = new MissionLoader().load(Path.of(arguments[0]));
        try (Tree tree = mission.build(new Blackboard(), System::nanoTime)) {
            new Checker().requireSound(mission, tree).forEach(System.err::println);
            Status status = tree.tick();
            System.out.println(mission.name() + " is " + status);
            System.out.print(MissionWriter.write(tree.root(), Palette.standard()));
        }
    }
}
