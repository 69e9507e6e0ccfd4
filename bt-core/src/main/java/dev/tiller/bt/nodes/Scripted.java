package dev.tiller.bt.nodes;

import dev.tiller.bt.Input;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.ArrayList;
import java.util.List;

/** Gives a list of answers in turn, for ever; neither a halt nor finishing rewinds it. For dry runs and tests. */
public final class Scripted extends Leaf {
    private final Input<String> results = textInput("results", "The answers, such as RUNNING,SUCCESS,FAILURE.")
            .literal();
    private final Input<Status> eventually = input(
                    "eventually", Status.class, "The answer for good once the list is used up; if left out, it cycles.")
            .optional();
    private final List<Status> answers = new ArrayList<>();
    private int cursor;

    Scripted() {}

    @Override
    protected void wire(Wiring wiring) {
        for (String word : results.get().split("[,;]", -1)) {
            if (!List.of("SUCCESS", "FAILURE", "RUNNING", "SKIPPED").contains(word.strip())) {
                wiring.fault(
                        "bad-literal",
                        "results holds \"" + word.strip() + "\".",
                        "Write SUCCESS, FAILURE, RUNNING or SKIPPED, separated by commas.");
                return;
            }
            answers.add(Status.valueOf(word.strip()));
        }
    }

    @Override
    protected Status update(Tick tick) {
        if (cursor == answers.size()) {
            return eventually.get();
        }
        Status status = answers.get(cursor++);
        if (cursor == answers.size() && !eventually.isSet()) {
            cursor = 0;
        }
        return status;
    }

    @Override
    protected void keep(State state) {
        cursor = state.always(cursor);
    }
}
