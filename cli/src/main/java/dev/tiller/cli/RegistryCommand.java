package dev.tiller.cli;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.SaveException;
import dev.tiller.blackboard.ValueType;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.blackboard.input.Names;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tiller registry}: the permanent values of a state folder. */
@Command(
        name = "registry",
        description = "Shows and changes the permanent values that runs keep under --state.",
        customSynopsis = "tiller registry --state DIR ACTION",
        footer = {
            "%nActions:",
            "  list             Every path with its type and value.",
            "  get PATH         The bare value.",
            "  set PATH VALUE   Saves VALUE, read as a TOML literal or else as text.",
            "                   Put -- before text that starts with a dash.",
            "  unset PATH       Removes the value.",
            "  export           All values as TOML.",
            "  import FILE      Saves every value of a TOML, INI or JSON file, or none.",
            "%nExample:%n  tiller registry --state state set /sensors/imu/delay_s 0.17"
        })
@SuppressWarnings("NullAway.Init")
final class RegistryCommand implements Callable<Integer> {
    private static final String WRITER = "tiller registry";
    private static final Map<String, List<String>> OPERANDS = Map.of(
            "list", List.of(),
            "get", List.of("PATH"),
            "set", List.of("PATH", "VALUE"),
            "unset", List.of("PATH"),
            "export", List.of(),
            "import", List.of("FILE"));

    @Spec
    private CommandSpec spec;

    @Option(names = "--state", required = true, paramLabel = "DIR", description = "The folder of the permanent values.")
    private Path state;

    @Parameters(hidden = true)
    private List<String> words = new ArrayList<>();

    @Override
    public Integer call() {
        String action = action();
        if (!action.equals("set") && !action.equals("import") && !Files.exists(state)) {
            spec.commandLine().getErr().println(state + ": no such folder, so it holds no values.");
        }
        PrintWriter out = spec.commandLine().getOut();
        try (Blackboard board = Blackboard.builder().stateDirectory(state).build()) {
            switch (action) {
                case "list" -> list(board, out);
                case "get" -> out.println(bare(board, existing(board, words.get(1))));
                case "set" ->
                    board.setAll(WRITER, Map.of(words.get(1), board.codecs().fromLiteral(words.get(2))), true);
                case "unset" -> unset(board, words.get(1));
                case "export" -> out.print(Configuration.export(board));
                default ->
                    board.setAll(
                            WRITER,
                            new Configuration().file(Path.of(words.get(1))).values(board.codecs()),
                            true);
            }
        } catch (SaveException e) {
            throw new InputException(String.valueOf(e.getMessage()), e);
        }
        return ExitStatus.DONE;
    }

    private String action() {
        String action = words.isEmpty() ? "" : words.get(0);
        List<String> operands = OPERANDS.get(action);
        if (operands == null) {
            throw new ParameterException(
                    spec.commandLine(),
                    "Name an action: list, get, set, unset, export or import."
                            + Names.suggestion(action, new TreeSet<>(OPERANDS.keySet())));
        }
        if (words.size() != 1 + operands.size()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "'" + action + "' takes " + (operands.isEmpty() ? "nothing more" : String.join(" ", operands))
                            + ".");
        }
        return action;
    }

    private static void list(Blackboard board, PrintWriter out) {
        List<KeyInfo> keys = board.keys();
        int width = keys.stream().mapToInt(key -> key.path().length()).max().orElse(1);
        for (KeyInfo key : keys) {
            Object value = Objects.requireNonNull(key.value());
            out.printf(
                    "%-" + width + "s  %-10s  %s%n",
                    key.path(),
                    ValueType.of(value).label(),
                    board.codecs().toLiteral(value));
        }
    }

    private static String bare(Blackboard board, Object value) {
        return value instanceof String text ? text : board.codecs().toLiteral(value);
    }

    private void unset(Blackboard board, String path) {
        KeyPath place = KeyPath.parse(path);
        try (KeyValueStore group = board.registry(WRITER).batchStart(place.group())) {
            if (!group.remove(place.key())) {
                spec.commandLine().getErr().println(absent(board, path));
            }
        }
    }

    private Object existing(Blackboard board, String path) {
        return board.peek(path).orElseThrow(() -> new InputException(absent(board, path)));
    }

    private String absent(Blackboard board, String path) {
        List<String> paths = board.keys().stream().map(KeyInfo::path).toList();
        return state + " holds no value for " + path + "." + Names.suggestion(KeyPath.absolute("/", path), paths);
    }
}
