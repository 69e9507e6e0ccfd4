package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** py_trees' OneShot on successful completion: a failure may be tried again, a success stands for good. */
final class OneShot extends Decorator {
    private boolean done;

    @Override
    protected Status update(Tick tick) {
        Status status = done ? SUCCESS : tickChild(tick);
        done = status == SUCCESS;
        return status;
    }

    @Override
    protected String explain() {
        return done && child().lastTick() < lastTick() ? "already succeeded" : super.explain();
    }

    @Override
    protected void keep(State state) {
        done = state.always(done);
    }
}
