package dev.tiller.benchmarks.drive;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.pntos.simulator.Route;
import dev.tiller.pntos.simulator.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes a simulated drive of any length, and the configuration of its vehicle. */
public final class SimulatedLog {
    private SimulatedLog() {}

    /** Takes the drive's length in seconds, the path of the log and the path of the configuration. */
    public static void main(String[] arguments) throws IOException {
        Scenario scenario = Scenario.of(Route.random(1, Double.parseDouble(arguments[0])));
        scenario.writeLog(Path.of(arguments[1]));
        try (Blackboard board = new Blackboard()) {
            board.setAll("simulator", scenario.settings(), false);
            Files.writeString(Path.of(arguments[2]), Configuration.export(board));
        }
    }
}
