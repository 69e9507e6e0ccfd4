package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Does one thing to one key, and succeeds if that was done. */
final class KeyChange<T> extends Leaf {
    private final Key<T> key;
    private final Predicate<WriteHandle<T>> change;
    private @Nullable WriteHandle<T> handle;

    KeyChange(String verb, Key<T> key, Predicate<WriteHandle<T>> change) {
        super(verb + " " + key.path());
        this.key = key;
        this.change = change;
    }

    @Override
    protected void wire(Wiring wiring) {
        handle = wiring.client().writer(key.at(wiring.path(key.path())));
    }

    @Override
    protected Status update(Tick tick) {
        return change.test(Objects.requireNonNull(handle)) ? SUCCESS : FAILURE;
    }
}
