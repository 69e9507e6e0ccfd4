package dev.tiller.bt.explore;

import dev.tiller.bt.Status;
import java.util.List;

/**
 * The answer to one question about a mission.
 *
 * @param summary the verdict in words, with the number of states seen
 * @param ticks for {@link Verdict#VIOLATED}, a shortest run that shows it; otherwise empty
 * @param notes what limits the verdict, such as a tick that ends in an error
 */
public record Exploration(Verdict verdict, String summary, int states, List<Step> ticks, List<String> notes) {
    /** What was found. */
    public enum Verdict {
        /** Every state was seen, and the claim holds in all. */
        PROVEN,
        /** The claim is false. */
        VIOLATED,
        /** No violation was found, but not every state was seen. */
        NOT_PROVEN
    }

    /**
     * One tick of a run.
     *
     * @param choices what was chosen in it, in order
     * @param running the names of the leaves that run after it
     */
    public record Step(List<Choice> choices, Status status, List<String> running) {}

    /**
     * One thing that could have gone otherwise.
     *
     * @param node the id of the leaf, or of the node that owns the timer; -1 for a test or a key
     * @param subject that node's name, the test's text or the key's path
     * @param outcome a status for a leaf, and {@code true} or {@code false} for the others
     */
    public record Choice(Kind kind, int node, String subject, String outcome) {
        /** What was chosen. */
        public enum Kind {
            /** A leaf's answer. */
            LEAF,
            /** Whether a timer has expired. */
            TIMER,
            /** A test on a key from outside, or the value of such a key that is a boolean. */
            TEST
        }

        @Override
        public String toString() {
            return switch (kind) {
                case LEAF -> '"' + subject + "\" " + outcome;
                case TIMER -> "timer of \"" + subject + (outcome.equals("true") ? "\" expires" : "\" counts on");
                case TEST -> subject + " is " + outcome;
            };
        }
    }

    /** The summary, the run and the notes, on several lines. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(summary);
        for (int i = 0; i < ticks.size(); i++) {
            Step step = ticks.get(i);
            text.append("\n  tick ").append(i + 1).append(": root ").append(step.status);
            step.choices.forEach(choice -> text.append("\n    ").append(choice));
            if (!step.running.isEmpty()) {
                text.append("\n    then running: ").append(String.join(", ", step.running));
            }
        }
        notes.forEach(note -> text.append("\n  note: ").append(note));
        return text.toString();
    }
}
