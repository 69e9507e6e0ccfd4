package dev.tiller.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tiller.app.Run;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.check.Checker;
import dev.tiller.bt.explore.Exploration;
import dev.tiller.bt.mission.Finding;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.mission.MissionException;
import dev.tiller.bt.mission.MissionLoader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Finds a mission's faults without running it. Errors give exit status 1, warnings alone 0.",
        footer = "%nExample:%n  tiller check patrol.xml --config rover.toml --input battery")
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Callable<Integer> {
    private record Report(List<Finding> findings, List<Exploration> answers) {
        boolean passes() {
            return findings.stream().noneMatch(Finding::isError)
                    && answers.stream().allMatch(answer -> answer.verdict() == Exploration.Verdict.PROVEN);
        }
    }

    @Parameters(paramLabel = "MISSION", arity = "1..*", description = "Mission files, each checked on its own.")
    private List<Path> missions;

    @Option(names = "--config", paramLabel = "FILE", description = "Settings, whose keys count as written.")
    private List<Path> configs = new ArrayList<>();

    @Option(names = "--set", paramLabel = "PATH=VALUE", description = "One setting, whose key counts as written.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--input", paramLabel = "KEY", description = "A key that comes from outside. May be repeated.")
    private List<String> inputs = new ArrayList<>();

    @Option(names = "--json", description = "One line of JSON for each file.")
    private boolean json;

    @Mixin
    private MissionOptions missionOptions;

    @Mixin
    private PaletteOption paletteOption;

    @Mixin
    private ExploreOptions questions;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        MissionLoader loader = paletteOption.applyTo(missionOptions.loader());
        int status = ExitStatus.DONE;
        for (Path file : missions) {
            try {
                Report report = check(file, loader);
                print(file, report);
                status = Math.max(status, report.passes() ? ExitStatus.DONE : ExitStatus.FAILED);
            } catch (InputException unusable) {
                spec.commandLine().getErr().println(unusable.getMessage());
                status = ExitStatus.UNUSABLE;
            }
        }
        return status;
    }

    private Report check(Path file, MissionLoader loader) {
        try {
            Mission mission = loader.load(file);
            Run run = Run.of(mission).pluginsFrom(missionOptions.classLoader());
            configs.forEach(run::config);
            assignments.forEach(run::set);
            return run.inspect(tree -> new Report(
                    new Checker(inputs).check(mission, tree), questions.explore(mission, tree.blackboard(), inputs)));
        } catch (MissionException faulty) {
            return new Report(faulty.findings(), List.of());
        }
    }

    private void print(Path file, Report report) {
        List<Finding> findings = report.findings();
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(JsonLine.about(file, fields -> {
                writeJson(findings, fields);
                ExploreOptions.writeJson(report.answers(), fields);
            }));
            return;
        }
        findings.forEach(out::println);
        long errors = findings.stream().filter(Finding::isError).count();
        String counts = counted(errors, "error") + ", " + counted(findings.size() - errors, "warning");
        out.println(file + ": "
                + (findings.isEmpty()
                        ? (report.answers().isEmpty() ? "no faults found" : "no faults in structure or data flow")
                        : counts));
        report.answers().forEach(out::println);
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static void writeJson(List<Finding> findings, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart("findings");
        for (Finding finding : findings) {
            out.writeStartObject();
            out.writeStringField("rule", finding.rule());
            out.writeStringField("severity", finding.severity().name().toLowerCase(Locale.ROOT));
            out.writeStringField("file", finding.file());
            out.writeNumberField("line", finding.line());
            out.writeStringField("node", finding.node());
            out.writeStringField("cause", finding.cause());
            out.writeStringField("mend", finding.mend());
            out.writeEndObject();
        }
        out.writeEndArray();
    }
}
