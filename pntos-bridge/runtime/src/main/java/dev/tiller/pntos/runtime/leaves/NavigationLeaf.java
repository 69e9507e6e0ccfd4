package dev.tiller.pntos.runtime.leaves;

import dev.tiller.bt.Leaf;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A leaf whose handles, taken when the tree is built, are kept together in one object. */
abstract class NavigationLeaf<H> extends Leaf {
    private @Nullable H handles;

    abstract H connect(Wiring wiring);

    final H keys() {
        return Objects.requireNonNull(handles, "The tree has not been built.");
    }

    @Override
    protected final void wire(Wiring wiring) {
        handles = connect(wiring);
    }

    static double secondsSince(long nanos, Tick tick) {
        return (tick.nanos() - nanos) / 1e9;
    }
}
