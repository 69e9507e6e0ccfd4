package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Input;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;

/** What the leaves that judge a source share: its innovations, and the key that says why it is trusted or not. */
abstract class SourceJudge extends NavigationLeaf<SourceJudge.Handles> {
    final Input<String> source = textInput("source", "The source to judge.").literal();
    final RealInput limitSigmas = realInput("limit_sigmas", "The largest innovation that still agrees.", 5)
            .atLeast(0);
    private final Input<String> witness = textInput(
                    "witness", "A source from the same device that must agree too, while it is healthy.", "")
            .literal();
    private String reason = "";

    record Handles(Agreement agreement, WriteHandle<String> reason) {}

    /** For handles of the leaf's own. */
    void connectMore(Keys keys) {}

    @Override
    final Handles connect(Wiring wiring) {
        Keys keys = new Keys(wiring, source.get());
        connectMore(keys);
        return new Handles(new Agreement(wiring, source.get(), witness.get()), keys.textWriter(NavKey.TRUST_REASON));
    }

    final Agreement agreement() {
        return keys().agreement;
    }

    final void announce(String why) {
        reason = why;
        if (!why.equals(keys().reason.peek())) {
            keys().reason.set(why);
        }
    }

    final Status distrusted(double afterS) {
        announce(source.get() + " is distrusted: " + agreement().describe(afterS));
        return Status.FAILURE;
    }

    @Override
    protected String explain() {
        return reason;
    }
}
