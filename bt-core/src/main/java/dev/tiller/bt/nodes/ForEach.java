package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.FAILURE;
import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Decorator;
import dev.tiller.bt.Node;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** py_trees' ForEach: hands its child the items of a list through a key, moving on after each success. */
final class ForEach<T> extends Decorator {
    private final Supplier<? extends List<? extends T>> source;
    private final Key<T> key;
    private @Nullable WriteHandle<T> item;
    private List<? extends T> items = List.of();
    private int index;

    ForEach(Supplier<? extends List<? extends T>> source, Key<T> key, Node child) {
        super(child);
        this.source = source;
        this.key = key;
    }

    @Override
    protected void wire(Wiring wiring) {
        item = wiring.client().writer(key.at(wiring.path(key.path())));
    }

    @Override
    protected Status update(Tick tick) {
        if (!isRunning()) {
            items = List.copyOf(source.get());
            index = 0;
        }
        if (index >= items.size()) {
            return SUCCESS;
        }
        if (!child().isRunning()) {
            Objects.requireNonNull(item).set(items.get(index));
        }
        Status status = tickChild(tick);
        if (status == FAILURE || status == RUNNING) {
            return status;
        }
        return ++index < items.size() ? RUNNING : SUCCESS;
    }

    @Override
    protected void keep(State state) {
        index = state.whileRunning(index);
    }
}
