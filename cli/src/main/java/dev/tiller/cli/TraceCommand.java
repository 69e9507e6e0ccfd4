package dev.tiller.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.Node;
import dev.tiller.bt.TickException;
import dev.tiller.bt.mission.DryRun;
import dev.tiller.bt.mission.MissionLoader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "trace",
        description = "Ticks missions on a manual clock, and shows which leaves were ticked and halted.",
        footer = "%nExample:%n  tiller trace patrol.xml --ticks 5 --set /battery=20")
@SuppressWarnings("NullAway.Init")
final class TraceCommand implements Callable<Integer> {
    @Parameters(paramLabel = "MISSION", arity = "1..*", description = "Mission files, each traced on its own.")
    private List<Path> missions;

    @Option(names = "--ticks", paramLabel = "N", required = true, description = "How many times to tick.")
    private int ticks;

    @Option(names = "--period-ms", paramLabel = "MS", description = "Mission time between ticks; 100 by default.")
    private int periodMs = 100;

    @Option(names = "--config", paramLabel = "FILE", description = "First values for keys, in TOML or INI.")
    private List<Path> configs = new ArrayList<>();

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "A first value for one key.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--json", description = "One line of JSON for each file, listing Scripted leaves only.")
    private boolean json;

    @Mixin
    private MissionOptions missionOptions;

    @Mixin
    private PaletteOption paletteOption;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        if (ticks < 0 || periodMs < 0) {
            throw new ParameterException(spec.commandLine(), "--ticks and --period-ms cannot be negative.");
        }
        MissionLoader loader = paletteOption.applyTo(missionOptions.loader());
        Configuration configuration = new Configuration();
        configs.forEach(configuration::file);
        assignments.forEach(configuration::set);
        int status = ExitStatus.DONE;
        for (Path file : missions) {
            status = Math.max(status, trace(file, loader, configuration));
        }
        return status;
    }

    private int trace(Path file, MissionLoader loader, Configuration configuration) {
        PrintWriter out = spec.commandLine().getOut();
        String line = "";
        try (Blackboard board = new Blackboard()) {
            configuration.applyTo(board);
            try (DryRun run = new DryRun(loader.load(file), board, Duration.ofMillis(periodMs))) {
                if (json) {
                    line = JsonLine.about(file, fields -> writeJson(run, board, fields));
                    out.println(line);
                } else {
                    writeText(file, run, board, out);
                }
            }
            return ExitStatus.DONE;
        } catch (TickException failure) {
            // The halt after the last tick is no part of the trace, and each file gets one line.
            if (line.isEmpty()) {
                report(file, "tick", failure);
            } else {
                spec.commandLine().getErr().println(failure.getMessage());
            }
            return ExitStatus.FAILED;
        } catch (InputException refusal) {
            report(file, "load", refusal);
            return ExitStatus.UNUSABLE;
        }
    }

    private void writeText(Path file, DryRun run, Blackboard board, PrintWriter out) {
        if (missions.size() > 1) {
            out.println(file);
        }
        for (int tick = 1; tick <= ticks; tick++) {
            DryRun.Step step = run.tick();
            String leaves = listed("  ticked: ", step.ticked()) + listed("  halted: ", step.halted());
            out.println("tick " + tick + "  " + step.status() + leaves);
        }
        for (KeyInfo key : board.keys()) {
            if (key.value() != null) {
                out.println(key.path() + " = " + board.codecs().toLiteral(key.value()));
            }
        }
    }

    private static String listed(String heading, List<Node> leaves) {
        return leaves.isEmpty()
                ? ""
                : heading + String.join(", ", leaves.stream().map(Node::name).toList());
    }

    private void writeJson(DryRun run, Blackboard board, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart("ticks");
        for (int tick = 0; tick < ticks; tick++) {
            DryRun.Step step = run.tick().scriptedOnly();
            out.writeStartObject();
            out.writeStringField("status", step.status().name());
            writeNames("ticked", step.ticked(), out);
            writeNames("halted", step.halted(), out);
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeObjectFieldStart("blackboard");
        for (KeyInfo key : board.keys()) {
            KeyPath path = KeyPath.parse(key.path());
            // As in BehaviorTree.CPP: the main tree's keys only, and a boolean as 1 or 0.
            if (key.value() != null && path.group().isEmpty()) {
                out.writeFieldName(path.key());
                Object value = key.value() instanceof Boolean truth ? (Object) (truth ? 1L : 0L) : key.value();
                out.writeRawValue(board.codecs().toJson(value));
            }
        }
        out.writeEndObject();
    }

    private static void writeNames(String field, List<Node> leaves, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart(field);
        for (Node leaf : leaves) {
            out.writeString(leaf.name());
        }
        out.writeEndArray();
    }

    private void report(Path file, String phase, RuntimeException failure) {
        if (!json) {
            spec.commandLine().getErr().println(failure.getMessage());
            return;
        }
        spec.commandLine().getOut().println(JsonLine.about(file, out -> {
            out.writeObjectFieldStart("error");
            out.writeStringField("phase", phase);
            out.writeStringField("message", failure.getMessage());
            out.writeEndObject();
        }));
    }
}
