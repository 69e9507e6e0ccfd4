package dev.tiller.bt.recording;

import dev.tiller.blackboard.Values;
import dev.tiller.bt.recording.Situation.Fact;
import dev.tiller.bt.recording.Situation.History;
import dev.tiller.bt.recording.Situation.Write;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.Set;

/** An explanation being written: indented lines, and the words for values and their writers. */
final class Story {
    private static final MathContext SHOWN_DIGITS = new MathContext(9);

    private final StringBuilder text = new StringBuilder();
    private final Set<String> said = new HashSet<>();

    static String ofKey(History history, long atNanos) {
        Story story = new Story();
        story.line(0, "At " + Seconds.spoken(atNanos) + ", " + words(history) + ".");
        story.grounds(history.change(), 1);
        if (!history.last().basis().equals(history.change().basis())) {
            story.grounds(history.last(), 1);
        }
        return story.toString();
    }

    /** What the writer said and had read. */
    void grounds(Write write, int depth) {
        String who = "at " + Seconds.spoken(write.fact().nanos()) + " "
                + quoted(write.fact().writer());
        if (!write.reason().isEmpty() && said.add(write.reason())) {
            line(depth, who + " said: " + write.reason());
        }
        if (!write.basis().isEmpty()) {
            line(depth, who + " had read:");
            write.basis().forEach(fact -> line(depth + 1, words(fact)));
        }
    }

    /** Notes a reason that was given, so that {@link #grounds} does not give it again. */
    void remember(String reason) {
        said.add(reason);
    }

    // Recorded text could hold line breaks or terminal commands.
    void line(int depth, String words) {
        text.append("  ".repeat(depth)).append(words.replaceAll("\\p{Cc}", " ")).append('\n');
    }

    static String words(History history) {
        long changedNanos = history.change().fact().nanos();
        Fact last = history.last().fact();
        return words(last) + (changedNanos == last.nanos() ? "" : ", the same since " + Seconds.spoken(changedNanos));
    }

    private static String words(Fact fact) {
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

    private static String shown(Object value) {
        if (value instanceof Double real && Double.isFinite(real)) {
            return Values.text(new BigDecimal(real).round(SHOWN_DIGITS).doubleValue());
        }
        return value instanceof String words ? quoted(words) : Values.text(value);
    }

    static String quoted(String name) {
        return '"' + name + '"';
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
