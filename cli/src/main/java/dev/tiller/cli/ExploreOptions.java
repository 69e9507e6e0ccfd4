package dev.tiller.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.explore.Exploration;
import dev.tiller.bt.explore.Explorer;
import dev.tiller.bt.mission.Mission;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;

/** The questions that {@code check} answers by exploring a mission's behaviour. */
final class ExploreOptions {
    @Option(
            names = "--never",
            paramLabel = "CONDITION",
            description = "Proves that no run makes a script expression true between ticks, or prints the shortest that"
                    + " does. It may ask running('node name'). May be repeated.")
    private List<String> conditions = new ArrayList<>();

    @Option(
            names = "--reachable",
            paramLabel = "NAME",
            description = "Proves that a node can still be reached from every state. May be repeated.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--max-states",
            paramLabel = "N",
            description = "States to see before the answer is 'not proven'. Default: ${DEFAULT-VALUE}.")
    private int maxStates = Explorer.DEFAULT_MAX_STATES;

    List<Exploration> explore(Mission mission, Blackboard configured, List<String> inputs) {
        if (conditions.isEmpty() && names.isEmpty()) {
            return List.of();
        }
        Explorer explorer =
                new Explorer(mission).configuredAs(configured).inputs(inputs).maxStates(maxStates);
        List<Exploration> answers = new ArrayList<>();
        conditions.forEach(condition -> answers.add(explorer.never(condition)));
        names.forEach(name -> answers.add(explorer.reachable(name)));
        return answers;
    }

    static void writeJson(List<Exploration> answers, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart("explorations");
        for (Exploration answer : answers) {
            out.writeStartObject();
            out.writeStringField("verdict", answer.verdict().name().toLowerCase(Locale.ROOT));
            out.writeStringField("summary", answer.summary());
            out.writeNumberField("states", answer.states());
            out.writeArrayFieldStart("ticks");
            for (Exploration.Step step : answer.ticks()) {
                out.writeStartObject();
                out.writeStringField("status", step.status().name());
                writeTexts("choices", step.choices(), out);
                writeTexts("running", step.running(), out);
                out.writeEndObject();
            }
            out.writeEndArray();
            writeTexts("notes", answer.notes(), out);
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    private static void writeTexts(String field, List<?> items, JsonGenerator out) throws IOException {
        out.writeArrayFieldStart(field);
        for (Object item : items) {
            out.writeString(item.toString());
        }
        out.writeEndArray();
    }
}
