package dev.tiller.pntos.runtime.leaves;

import dev.tiller.bt.Kind;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** A {@link NavigationLeaf} that answers at once and changes nothing. */
abstract class NavigationCondition<H> extends NavigationLeaf<H> {
    abstract boolean holds();

    @Override
    protected final Status update(Tick tick) {
        return holds() ? Status.SUCCESS : Status.FAILURE;
    }

    @Override
    public final Kind kind() {
        return Kind.CONDITION;
    }
}
