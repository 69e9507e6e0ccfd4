package dev.tiller.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/** The entry point of the {@code tiller} command. */
public final class Tiller {
    private Tiller() {}

    /** Runs one subcommand and exits with its status. */
    public static void main(String[] arguments) {
        StandardOutput out = new StandardOutput();
        PrintWriter err = writer(new FileOutputStream(FileDescriptor.err));
        int status = run(arguments, writer(out), err);
        Optional<String> loss = out.loss();
        loss.ifPresent(err::println);
        System.exit(loss.isPresent() ? ExitStatus.UNUSABLE : status);
    }

    static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        for (String argument : arguments) {
            if (argument.indexOf('\uFFFD') >= 0) {
                err.println("This locale cannot pass on the characters of '" + argument + "'. Set LC_ALL=C.UTF-8.");
                return ExitStatus.UNUSABLE;
            }
        }
        CommandLine line = commandLine(arguments.length == 0 ? "" : arguments[0]);
        line.setOut(out).setErr(err);
        try {
            return line.execute(arguments);
        } catch (OutOfMemoryError full) {
            err.println("Java ran out of memory. Give it more, as with TILLER_OPTS=-Xmx2g.");
            return ExitStatus.UNUSABLE;
        } catch (NoClassDefFoundError | IncompatibleClassChangeError mismatch) {
            err.println("A class is missing or of another version: " + mismatch.getMessage()
                    + ". Give --plugins every jar that your code needs, built for this Tiller.");
            return ExitStatus.UNUSABLE;
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a command's annotations is most of the start-up time, so a named command is the only one read. */
    static CommandLine commandLine(String named) {
        CommandSpec top = CommandSpec.create().name("tiller");
        top.version(
                "tiller " + Objects.requireNonNullElse(Tiller.class.getPackage().getImplementationVersion(), "dev"));
        top.usageMessage()
                .description("Runs, checks and draws behaviour-tree missions, and explains their recordings.")
                .footer("%nExample:%n  tiller init rover && tiller run rover/mission.xml --simulate tunnel --out out");
        top.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .scopeType(ScopeType.INHERIT)
                .description("Shows this help.")
                .build());
        top.addOption(OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Shows the version.")
                .build());
        CommandLine line = new CommandLine(top);
        Map<String, Supplier<Object>> all = Subcommands.all();
        all.forEach((name, command) -> {
            if (name.equals(named) || !all.containsKey(named)) {
                line.addSubcommand(name, command.get());
            }
        });
        Converters.addTo(line);
        return line.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(new Refusals())
                .setExecutionExceptionHandler(new Refusals());
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
    }
}
