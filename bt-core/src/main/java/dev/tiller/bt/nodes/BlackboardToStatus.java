package dev.tiller.bt.nodes;

import dev.tiller.blackboard.Values;
import dev.tiller.bt.Input;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Answers with the status that a key names. */
final class BlackboardToStatus extends Leaf {
    private final Input<String> answer = textInput("status", "SUCCESS, FAILURE, RUNNING or SKIPPED.");

    @Override
    protected Status update(Tick tick) {
        return Values.convert(answer.get(), Status.class);
    }
}
