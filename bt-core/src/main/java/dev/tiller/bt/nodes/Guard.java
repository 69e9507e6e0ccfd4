package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import java.util.function.BooleanSupplier;

/** py_trees' EternalGuard: asks before every tick of its child, and fails, halting the child, when the answer is no. */
final class Guard extends Decorator {
    private final BooleanSupplier test;
    private boolean open;

    Guard(BooleanSupplier test, Node child) {
        super(child);
        this.test = test;
    }

    @Override
    protected Status update(Tick tick) {
        open = test.getAsBoolean();
        return open ? tickChild(tick) : FAILURE;
    }

    @Override
    protected String explain() {
        return open ? super.explain() : name() + " does not hold";
    }
}
