package dev.tiller.cli;

import dev.tiller.pntos.lcm.Command;
import dev.tiller.pntos.lcm.CommandSender;
import dev.tiller.pntos.lcm.LcmSettings;
import dev.tiller.pntos.lcm.Reply;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@picocli.CommandLine.Command(
        name = "command",
        description = "Sets one operator key of a mission that runs live, and waits for its reply.",
        sortOptions = false,
        footer = {"", "Example:", "  tiller command --lcm tcpq://127.0.0.1:7700 /operator/pause true"})
@SuppressWarnings("NullAway.Init")
final class CommandCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--lcm", required = true, paramLabel = "URL", description = "The address that the run was given.")
    private String url;

    @Parameters(index = "0", paramLabel = "KEY", description = "A path under /operator/, or the name that follows it.")
    private String key;

    @Parameters(index = "1", paramLabel = "VALUE", description = "A TOML literal, or else text.")
    private String value;

    @Option(names = "--channel", paramLabel = "NAME", description = "The run's /lcm/command_channel, if changed.")
    private String channel = LcmSettings.COMMAND_CHANNEL;

    @Option(names = "--reply-channel", paramLabel = "NAME", description = "The run's /lcm/reply_channel, if changed.")
    private String replyChannel = LcmSettings.REPLY_CHANNEL;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "How long to wait; 5 unless given.")
    private double timeoutS = 5;

    @Override
    public Integer call() throws InterruptedException {
        if (!(timeoutS > 0)) {
            throw new ParameterException(spec.commandLine(), "--timeout must be above 0.");
        }
        String path = key.startsWith("/") ? key : "/operator/" + key;
        Command command = new Command(ThreadLocalRandom.current().nextLong(), path, value);
        Duration limit = Duration.ofMillis((long) (timeoutS * 1000));
        Optional<Reply> reply = CommandSender.send(url, channel, replyChannel, command, limit);
        if (reply.isPresent() && reply.get().accepted()) {
            spec.commandLine().getOut().println(RunDisplay.plain(reply.get().detail()));
            return ExitStatus.DONE;
        }
        spec.commandLine()
                .getErr()
                .println(reply.map(refusal -> "Refused: " + RunDisplay.plain(refusal.detail()))
                        .orElse(url + ": sent, but no mission replied in time. Check that one runs at this address."));
        return ExitStatus.FAILED;
    }
}
