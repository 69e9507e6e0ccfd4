package dev.tiller.cli;

import dev.tiller.blackboard.Activity;
import dev.tiller.blackboard.ActivityType;
import dev.tiller.blackboard.Codecs;
import dev.tiller.blackboard.display.BlackboardDisplay;
import dev.tiller.blackboard.display.TextStyle;
import dev.tiller.blackboard.input.Names;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "activity",
        description = "Lists who read and wrote which key, and when.",
        footer =
                "%nExample:%n  tiller activity out/recording.jsonl --key '^/nav/mode' --type WRITE --from 700 --to 720")
@SuppressWarnings("NullAway.Init")
final class ActivityCommand implements Callable<Integer> {
    private static final int LINES_BETWEEN_CHECKS = 4096;

    @Spec
    CommandSpec spec;

    @Mixin
    RecordingArgument recording;

    @Option(names = "--key", paramLabel = "REGEX", description = "Only keys whose path holds a match.")
    Pattern key = Pattern.compile("");

    @Option(names = "--client", paramLabel = "NAME", description = "Only this client or plugin. May be repeated.")
    List<String> clients = new ArrayList<>();

    @Option(names = "--type", paramLabel = "TYPE", split = ",", description = "Only these: ${COMPLETION-CANDIDATES}.")
    List<ActivityType> types = new ArrayList<>();

    @Option(names = "--from", paramLabel = "T", converter = SecondsConverter.class, description = "From this second.")
    Duration from = Duration.ZERO;

    @Option(names = "--to", paramLabel = "T", converter = SecondsConverter.class, description = "Up to this second.")
    Duration to = Duration.ofNanos(Long.MAX_VALUE);

    @Option(names = "--json", description = "Prints one JSON object a line.")
    boolean json;

    private final Codecs codecs = RecordingArgument.codecs();
    private long printed;

    @Override
    public Integer call() {
        if (from.compareTo(to) > 0) {
            throw new ParameterException(spec.commandLine(), "--from is later than --to. Swap them.");
        }
        Set<String> seen = new TreeSet<>();
        PrintWriter out = spec.commandLine().getOut();
        Function<Activity, String> form = json ? this::asJson : new BlackboardDisplay(TextStyle.forTerminal())::line;
        recording.open(spec.commandLine().getErr()).readActivity(item -> {
            seen.add(item.clientName());
            if (!isWanted(item)) {
                return true;
            }
            out.append(form.apply(item)).append('\n');
            // A reader that has gone, as head does, ends the work.
            return ++printed % LINES_BETWEEN_CHECKS != 0 || !out.checkError();
        });
        if (!out.checkError()) {
            noteAbsentClients(seen);
        }
        return ExitStatus.DONE;
    }

    /** Otherwise a misspelt name would look like a client that did nothing. */
    private void noteAbsentClients(Set<String> seen) {
        for (String name : clients) {
            if (!seen.contains(name)) {
                spec.commandLine()
                        .getErr()
                        .println(recording.file() + ": No client called '" + name + "' reads or writes here."
                                + Names.suggestion(name, seen));
            }
        }
    }

    private boolean isWanted(Activity item) {
        return item.nanos() >= from.toNanos()
                && item.nanos() <= to.toNanos()
                && (types.isEmpty() || types.contains(item.type()))
                && (clients.isEmpty() || clients.contains(item.clientName()))
                && key.matcher(item.path()).find();
    }

    private String asJson(Activity item) {
        return "{\"t\":"
                + BigDecimal.valueOf(item.nanos(), 9).stripTrailingZeros().toPlainString()
                + ",\"tick\":" + item.tick()
                + field("type", item.type().name())
                + field("key", item.path())
                + field("client", item.clientName())
                + field("previous", item.previous())
                + field("current", item.current())
                + "}";
    }

    private String field(String name, @Nullable Object value) {
        return value == null ? "" : ",\"" + name + "\":" + codecs.toJson(value);
    }
}
