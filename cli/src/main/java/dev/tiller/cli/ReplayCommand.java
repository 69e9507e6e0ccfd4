package dev.tiller.cli;

import dev.tiller.blackboard.input.InputException;
import dev.tiller.bt.mission.Mission;
import dev.tiller.bt.recording.Recording;
import dev.tiller.bt.recording.ReplayResult;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "replay",
        description = "Ticks again on the recorded inputs, and shows the first tick that differs.",
        footer = "%nExample:%n  tiller replay out/recording.jsonl --mission stricter.xml")
@SuppressWarnings("NullAway.Init")
final class ReplayCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    RecordingArgument recording;

    @Mixin
    MissionOptions missions;

    @Option(names = "--mission", paramLabel = "OTHER", description = "Ticks this mission instead of the recorded one.")
    @Nullable
    Path other;

    @Override
    public Integer call() {
        // Recorded values of the user's own types are decoded through the context class loader.
        Thread.currentThread().setContextClassLoader(missions.classLoader());
        Recording opened = recording.open(spec.commandLine().getErr());
        Mission mission = other == null ? recorded(opened) : missions.loader().load(other);
        ReplayResult result = opened.replay(board -> mission.root());
        spec.commandLine().getOut().println(result);
        return result.matches() ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    private Mission recorded(Recording opened) {
        Map<String, String> sources = opened.missionSources();
        if (sources.isEmpty()) {
            throw new InputException(recording.file()
                    + ": This tree was built in Java, so the recording holds no mission. Give one with --mission.");
        }
        return missions.loader().load(sources);
    }
}
