package dev.tiller.bt.script;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;

/** {@code SkipUnlessUpdated} and {@code WaitValueUpdate}: starts its child only after a key was written. */
final class UpdateGate extends Decorator {
    private final UpdateWatch watch;
    private final Status otherwise;
    private boolean closed;

    UpdateGate(Scripting scripting, Status otherwise) {
        this.watch = new UpdateWatch(scripting);
        this.otherwise = otherwise;
        declare(UpdateWatch.ENTRY);
    }

    @Override
    protected void wire(Wiring wiring) {
        watch.wire(attribute(UpdateWatch.ENTRY.name()), wiring);
    }

    @Override
    protected Status update(Tick tick) {
        closed = !child().isRunning() && !watch.look();
        return closed ? otherwise : tickChild(tick);
    }

    @Override
    protected void keep(State state) {
        watch.keep(state);
    }

    @Override
    protected String explain() {
        return closed ? watch.reason() : super.explain();
    }
}
