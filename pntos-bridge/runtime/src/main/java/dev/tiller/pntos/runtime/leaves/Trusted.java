package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.BooleanReader;
import dev.tiller.blackboard.ReadHandle;
import dev.tiller.bt.Input;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.Objects;

/** Asks what {@link Trust} holds, and gives the reason of whichever leaf last judged the source. */
final class Trusted extends NavigationCondition<Trusted.Handles> {
    private final Input<String> source =
            textInput("source", "The source to ask about.").literal();

    record Handles(BooleanReader trusted, ReadHandle<String> reason) {}

    @Override
    Handles connect(Wiring wiring) {
        Keys keys = new Keys(wiring, source.get());
        return new Handles(keys.flag(NavKey.TRUSTED), keys.text(NavKey.TRUST_REASON));
    }

    @Override
    boolean holds() {
        return keys().trusted.orElse(false);
    }

    @Override
    protected String explain() {
        return Objects.toString(keys().reason.peek(), source.get() + " has not been judged yet");
    }
}
