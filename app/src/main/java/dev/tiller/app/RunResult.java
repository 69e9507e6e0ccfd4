package dev.tiller.app;

import dev.tiller.blackboard.KeyPath;
import dev.tiller.bt.Outcome;
import dev.tiller.pntos.simulator.Score;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * How a run ended.
 *
 * @param outcome the tree's: HALTED if the input ended or the run was stopped, ERROR if a node threw
 * @param elapsedS how much mission time passed
 * @param solutions how many were published
 * @param secondsByMode the time spent in each mode, in the order of first entry
 * @param counts the keys under {@code /input} and {@code /transport}: messages accepted, refused and dropped
 * @param score for the simulator, the error against truth
 * @param outputLoss why the output folder is not whole, if it is not; an earlier run there was then kept
 */
public record RunResult(
        Outcome outcome,
        double elapsedS,
        long solutions,
        Map<String, Double> secondsByMode,
        Map<String, Long> counts,
        Optional<Score> score,
        Optional<String> outputLoss) {
    /** Copies the maps, and keeps their order. */
    public RunResult {
        secondsByMode = Collections.unmodifiableMap(new LinkedHashMap<>(secondsByMode));
        counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
    }

    /** Whether the tree failed or a node threw. */
    public boolean failed() {
        return outcome == Outcome.FAILURE || outcome == Outcome.ERROR;
    }

    /** A few lines for a person, the same for the same input. */
    public List<String> summary() {
        String ending = switch (outcome) {
            case SUCCESS -> "succeeded";
            case FAILURE -> "failed";
            case ERROR -> "ended with an error";
            case HALTED, SKIPPED -> "was halted";
        };
        List<String> lines = new ArrayList<>();
        lines.add("The mission " + ending + " after " + Csv.number(elapsedS, 1) + " s"
                + (solutions > 0 ? ", with " + solutions + " solutions." : "."));
        if (!secondsByMode.isEmpty()) {
            StringJoiner modes = new StringJoiner(", ", "Modes: ", "");
            secondsByMode.forEach((mode, seconds) -> modes.add(mode + " " + Csv.number(seconds, 1) + " s"));
            lines.add(modes.toString());
        }
        Map<String, StringJoiner> byGroup = new LinkedHashMap<>();
        counts.forEach((path, count) -> {
            KeyPath key = KeyPath.parse(path);
            byGroup.computeIfAbsent(
                            key.group(), group -> new StringJoiner(", ", "Messages, " + lastOf(group) + ": ", ""))
                    .add(count + " " + key.key().replace('_', ' '));
        });
        byGroup.values().forEach(line -> lines.add(line.toString()));
        score.ifPresent(against -> lines.add("Error against truth: " + against.summary()));
        return lines;
    }

    private static String lastOf(String group) {
        return group.substring(group.lastIndexOf('/') + 1);
    }
}
