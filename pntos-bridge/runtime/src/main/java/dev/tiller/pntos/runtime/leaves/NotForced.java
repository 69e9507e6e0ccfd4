package dev.tiller.pntos.runtime.leaves;

import dev.tiller.bt.Input;
import dev.tiller.bt.Wiring;

/** Guards a branch that a forced mode rules out. */
final class NotForced extends NavigationCondition<ForcedMode> {
    private final Input<String> mode = textInput("mode", "The mode that rules this branch out.");
    private boolean forced;

    @Override
    ForcedMode connect(Wiring wiring) {
        return new ForcedMode(Keys.of(wiring));
    }

    @Override
    boolean holds() {
        forced = keys().name().equals(mode.get());
        return !forced;
    }

    @Override
    protected String explain() {
        return (forced ? "the operator forces " : "the operator does not force ") + mode.get();
    }
}
