package dev.tiller.bt.script;

import dev.tiller.bt.Condition;
import dev.tiller.bt.State;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;

/** Succeeds if a key was written since this node last looked. */
final class WasEntryUpdated extends Condition {
    private final UpdateWatch watch;

    WasEntryUpdated(Scripting scripting) {
        watch = new UpdateWatch(scripting);
        declare(UpdateWatch.ENTRY);
    }

    @Override
    protected void wire(Wiring wiring) {
        watch.wire(attribute(UpdateWatch.ENTRY.name()), wiring);
    }

    @Override
    protected boolean test(Tick tick) {
        return watch.look();
    }

    @Override
    protected void keep(State state) {
        watch.keep(state);
    }

    @Override
    protected String explain() {
        return watch.reason();
    }
}
