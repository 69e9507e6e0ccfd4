package dev.tiller.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.pntos.simulator.Route;
import dev.tiller.pntos.simulator.Scenario;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Goes through the usual commands once. The launcher notes which classes that loads, and archives them so that later
 * starts need not read, verify or generate them.
 */
final class Rehearsal {
    private static final double DRIVE_S = 120;

    private Rehearsal() {}

    /** Takes a mission that navigates, and a folder to write in. */
    public static void main(String[] arguments) throws IOException {
        for (String[] command : commands(arguments[0], Path.of(arguments[1]))) {
            Tiller.run(command, new PrintWriter(System.out, true, UTF_8), new PrintWriter(System.err, true, UTF_8));
        }
    }

    static String[][] commands(String mission, Path folder) throws IOException {
        Path log = folder.resolve("drive.lcm");
        Path config = folder.resolve("vehicle.toml");
        String out = folder.resolve("out").toString();
        Scenario scenario = Scenario.of(Route.random(1, DRIVE_S));
        scenario.writeLog(log);
        try (Blackboard board = new Blackboard()) {
            board.setAll("simulator", scenario.settings(), false);
            Files.writeString(config, Configuration.export(board));
        }
        return new String[][] {
            {
                "run",
                mission,
                "--log",
                log.toString(),
                "--config",
                config.toString(),
                "--set",
                "/sensors/imu/mounting=1;0;0;0;1;0;0;0;1",
                "--out",
                out
            },
            {"run", mission, "--simulate", "tunnel", "--out", out},
            {"check", mission},
            {"render", mission}
        };
    }
}
