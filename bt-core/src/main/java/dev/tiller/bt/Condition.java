package dev.tiller.bt;

import dev.tiller.blackboard.Client;

/** A leaf that answers a question at once and changes nothing, so it is safe to ask on every tick. */
public abstract class Condition extends Leaf {
    /** A condition named after its type. */
    protected Condition() {}

    /** A condition named in the operator's words. */
    protected Condition(String name) {
        super(name);
    }

    /** A condition that takes its handles from a client that it was given. */
    protected Condition(String name, Client client) {
        super(name, client);
    }

    /** True for SUCCESS, false for FAILURE. */
    protected abstract boolean test(Tick tick);

    @Override
    protected final Status update(Tick tick) {
        return test(tick) ? Status.SUCCESS : Status.FAILURE;
    }

    @Override
    public final Kind kind() {
        return Kind.CONDITION;
    }
}
