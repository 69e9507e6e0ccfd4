package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.LongReader;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Input;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;

/** Asks for a reset and waits for the source's next measurement, at which it is made. */
final class ResetTo extends NavigationLeaf<ResetTo.Handles> {
    private final Input<String> source =
            textInput("source", "The source to believe.").literal();
    private long seen;
    private String cause = "";

    record Handles(WriteHandle<String> reset, WriteHandle<String> reason, LongReader messages, ForcedMode forced) {}

    @Override
    Handles connect(Wiring wiring) {
        Keys keys = new Keys(wiring, source.get());
        return new Handles(
                keys.textWriter(NavKey.RESET),
                keys.textWriter(NavKey.TRUST_REASON),
                keys.count(NavKey.MESSAGES),
                new ForcedMode(keys));
    }

    @Override
    protected void initialise(Tick tick) {
        seen = keys().messages.sequence();
        cause = Keys.orElse(keys().reason, "the mission asked for it");
        if (!keys().forced.name().isEmpty()) {
            cause = "the operator forced " + keys().forced.name() + " while " + cause;
        }
        keys().reset.set(cause);
        keys().reason.set("reset: " + cause);
    }

    @Override
    protected Status update(Tick tick) {
        return keys().messages.sequence() == seen ? Status.RUNNING : Status.SUCCESS;
    }

    @Override
    protected String explain() {
        return cause;
    }
}
