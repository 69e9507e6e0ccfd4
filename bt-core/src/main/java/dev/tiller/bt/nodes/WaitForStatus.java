package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.Input;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** py_trees' Condition: runs until its child gives one answer, then succeeds. */
final class WaitForStatus extends Decorator {
    private final Input<Status> wanted = input("status", Status.class, "The answer to wait for.");

    @Override
    protected Status update(Tick tick) {
        return tickChild(tick) == wanted.get() ? SUCCESS : RUNNING;
    }
}
