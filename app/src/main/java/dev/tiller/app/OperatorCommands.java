package dev.tiller.app;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyInfo;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Values;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.lcm.Command;
import dev.tiller.pntos.lcm.Reply;
import java.util.List;
import java.util.regex.Pattern;

/** Carries out commands from the network. They reach only keys under {@code /operator} that the run already has. */
final class OperatorCommands {
    private static final Pattern OPERATOR_KEY = Pattern.compile("^/operator/.+");
    private static final int LONGEST_TEXT = 1000;

    private final Blackboard board;
    private final RunLog log;

    OperatorCommands(Blackboard board, RunLog log) {
        this.board = board;
        this.log = log;
    }

    Reply obey(Command command) {
        try {
            return new Reply(command.id(), true, set(command));
        } catch (RuntimeException refusal) {
            // Whatever a stranger's text makes the parser or the store throw, the run and its link go on.
            log.warn("Refused a command: " + refusal.getMessage());
            return new Reply(command.id(), false, String.valueOf(refusal.getMessage()));
        }
    }

    private String set(Command command) {
        if (command.key().length() + command.value().length() > LONGEST_TEXT) {
            throw new InputException("it is longer than " + LONGEST_TEXT + " characters.");
        }
        List<KeyInfo> keys = board.keys(OPERATOR_KEY);
        KeyInfo key = keys.stream()
                .filter(candidate -> candidate.path().equals(command.key()))
                .findFirst()
                .orElseThrow(() -> new InputException(command.key() + " is not an operator key of this mission, "
                        + "which has " + keys.stream().map(KeyInfo::path).toList() + "."));
        Object value = board.codecs().fromLiteral(command.value());
        Object present = key.value();
        if (key.declaredType() == null && present != null) {
            // Text in a flag would make the script that tests it throw, and so end the mission.
            Class<?> type = present instanceof List ? List.class : present.getClass();
            value = Values.convert(value, type);
        }
        KeyPath path = KeyPath.parse(key.path());
        try (KeyValueStore store = board.registry("operator over lcm").batchStart(path.group())) {
            store.set(path.key(), value);
            return key.path() + " = " + Values.text(store.get(path.key()).orElseThrow());
        }
    }
}
