package dev.tiller.bt.recording;

import dev.tiller.blackboard.Values;
import dev.tiller.bt.recording.Situation.Answer;
import dev.tiller.bt.recording.Situation.Fact;
import dev.tiller.bt.recording.Situation.History;
import dev.tiller.bt.recording.Situation.Write;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Puts a {@link Situation} into words: the running branch and what chose it, or how one key came by its value. */
final class Explanation {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);

    private final Situation situation;
    private final StringBuilder text = new StringBuilder();
    private final Set<String> explainedKeys = new HashSet<>();

    Explanation(Situation situation) {
        this.situation = situation;
    }

    String ofBranch(long atNanos) {
        Played tick = situation.lastTick;
        if (tick == null || situation.answers.isEmpty()) {
            return "At " + Seconds.spoken(atNanos) + " the tree had not been ticked yet.\n";
        }
        Answer root = situation.answers.get(0);
        String state = situation.paused ? "paused" : tick.error().isEmpty() ? root.status : "stopped by an error";
        line(0, "At " + Seconds.spoken(atNanos) + " (tick " + tick.tick() + ") " + name(root) + " was " + state + ".");
        if (!tick.error().isEmpty()) {
            line(1, tick.error());
            return text.toString();
        }
        List<Answer> deciders = new ArrayList<>();
        if (root.isRunning()) {
            line(0, "");
            line(0, "Running:");
            running(root, 1, deciders);
        } else {
            deciders.add(root);
        }
        if (!deciders.isEmpty()) {
            line(0, "");
            line(0, "Because:");
            deciders.forEach(decider -> decided(decider, 1));
        }
        return text.toString();
    }

    /** Lists the running nodes, and gathers the finished siblings that let each of them run. */
    private void running(Answer answer, int depth, List<Answer> deciders) {
        boolean shown = speaks(answer) || depth == 1;
        if (shown) {
            line(depth, name(answer) + ", since " + Seconds.spoken(answer.sinceNanos) + reason(answer));
        }
        if (answer.children.isEmpty()) {
            answer.reads
                    .values()
                    .forEach(read -> line(depth + 1, "reads " + fact(read.last().fact())));
        }
        int lastRunning = -1;
        for (int i = 0; i < answer.children.size(); i++) {
            lastRunning = answer.children.get(i).isRunning() ? i : lastRunning;
        }
        if (lastRunning >= 0 && !answer.reads.isEmpty()) {
            deciders.add(answer);
        }
        for (int i = 0; i < answer.children.size(); i++) {
            Answer child = answer.children.get(i);
            if (child.isRunning()) {
                running(child, shown ? depth + 1 : depth, deciders);
            } else if ((i < lastRunning || lastRunning < 0) && child.lastTick >= answer.sinceTick) {
                deciders.add(child);
            }
        }
    }

    private void decided(Answer answer, int depth) {
        List<Answer> causes = answer.isRunning() ? List.of() : causes(answer);
        boolean shown = speaks(answer) || causes.isEmpty() || !answer.reads.isEmpty();
        if (shown) {
            line(depth, name(answer) + ": " + answer.status + " " + when(answer) + reason(answer));
            answer.reads.values().forEach(read -> read(read, depth + 1));
        }
        causes.forEach(cause -> decided(cause, shown ? depth + 1 : depth));
    }

    /** The children whose answers made this one: those that agreed with it, or else the last that was asked. */
    private static List<Answer> causes(Answer answer) {
        List<Answer> asked = answer.children.stream()
                .filter(child -> child.lastTick == answer.lastTick && !child.status.equals(Line.HALTED))
                .toList();
        List<Answer> agreeing = asked.stream()
                .filter(child -> child.status.equals(answer.status))
                .toList();
        return agreeing.isEmpty() && !asked.isEmpty() ? List.of(asked.get(asked.size() - 1)) : agreeing;
    }

    private void read(History read, int depth) {
        Write change = read.change();
        line(depth, fact(read.last().fact()) + unchanged(read));
        if (explainedKeys.add(change.fact().key().path)) {
            grounds(change, depth + 1);
        }
    }

    String ofKey(Played.Slot key, long atNanos) {
        History history = situation.history(key);
        line(0, "At " + Seconds.spoken(atNanos) + ", " + fact(history.last().fact()) + unchanged(history) + ".");
        grounds(history.change(), 1);
        if (!history.last().basis().equals(history.change().basis())) {
            grounds(history.last(), 1);
        }
        return text.toString();
    }

    private void grounds(Write write, int depth) {
        String who = "at " + Seconds.spoken(write.fact().nanos()) + " "
                + quoted(write.fact().writer());
        if (!write.reason().isEmpty()) {
            line(depth, who + " said: " + write.reason());
        }
        if (!write.basis().isEmpty()) {
            line(depth, who + " had read:");
            write.basis().forEach(fact -> line(depth + 1, fact(fact)));
        }
    }

    private String when(Answer answer) {
        Played tick = situation.lastTick;
        boolean stillAsked = tick != null && answer.lastTick == tick.tick() && answer.sinceTick < answer.lastTick;
        return (stillAsked ? "since " : "at ") + Seconds.spoken(answer.sinceNanos);
    }

    private static boolean speaks(Answer answer) {
        return answer.children.isEmpty() || !answer.node.name().equals(answer.node.type());
    }

    private static String name(Answer answer) {
        Played.Part node = answer.node;
        String file = node.file().substring(node.file().lastIndexOf('/') + 1);
        return quoted(node.name()) + (file.isEmpty() ? "" : " (" + file + ":" + node.line() + ")");
    }

    private static String reason(Answer answer) {
        return answer.reason.isEmpty() ? "" : ": " + answer.reason;
    }

    private static String unchanged(History history) {
        Fact change = history.change().fact();
        return change.nanos() == history.last().fact().nanos()
                ? ""
                : ", the same since " + Seconds.spoken(change.nanos());
    }

    private static String fact(Fact fact) {
        String path = fact.key().path;
        if (fact.writer().isEmpty()) {
            return path + ", never written";
        }
        String by = " by " + quoted(fact.writer()) + " at " + Seconds.spoken(fact.nanos());
        Object value = fact.value();
        if (value == null) {
            return path + ", unset" + by;
        }
        String unit = fact.key().unit.isEmpty() ? "" : " " + fact.key().unit;
        return path + " = " + shown(value) + unit
                + (fact.origin().isEmpty() ? ", written" + by : ", from " + fact.origin());
    }

    static String shown(Object value) {
        if (value instanceof Double real && Double.isFinite(real)) {
            return Double.toString(new BigDecimal(real).round(SHOWN_DIGITS).doubleValue());
        }
        return value instanceof String words ? quoted(words) : Values.text(value);
    }

    private static String quoted(String name) {
        return '"' + name + '"';
    }

    // Recorded text could hold line breaks or terminal commands.
    private void line(int depth, String words) {
        text.append("  ".repeat(depth)).append(words.replaceAll("\\p{Cc}", " ")).append('\n');
    }
}
