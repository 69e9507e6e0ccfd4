package dev.tiller.cli;

import dev.tiller.app.Run;
import dev.tiller.app.internal.cobra.CobraLink;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "cobra",
        hidden = true,
        description = "Runs a mission for the tiller-cobra plugin, which starts this command and owns its streams.",
        footer = {"", "Example:", "  tiller cobra mission.xml --out out"})
@SuppressWarnings("NullAway.Init")
final class CobraCommand implements Callable<Integer> {
    private static final long ORPHAN_LIMIT_SECONDS = 30;

    @Spec
    private CommandSpec spec;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() {
        // Whatever a leaf prints must stay out of the protocol.
        System.setOut(System.err);
        ProcessHandle.current().parent().ifPresent(CobraCommand::haltSoonAfter);
        Run run = options.newRun();
        CobraLink.attach(run, System.in, new FileOutputStream(FileDescriptor.out));
        PrintWriter err = spec.commandLine().getErr();
        return Signals.whileRunning(() -> execute(run, err), run::stop, err);
    }

    private static int execute(Run run, PrintWriter err) {
        try (RunDisplay display = new RunDisplay(err, err, false)) {
            return run.listener(display).execute().failed() ? ExitStatus.FAILED : ExitStatus.DONE;
        }
    }

    /** A run that is stuck in a leaf would never notice the end of its input. */
    private static void haltSoonAfter(ProcessHandle cobra) {
        var unused = cobra.onExit()
                .thenRunAsync(
                        () -> Runtime.getRuntime().halt(ExitStatus.FAILED),
                        CompletableFuture.delayedExecutor(ORPHAN_LIMIT_SECONDS, TimeUnit.SECONDS));
    }
}
