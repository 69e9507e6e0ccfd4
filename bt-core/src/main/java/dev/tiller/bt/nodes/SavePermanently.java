package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.blackboard.UntypedHandle;
import dev.tiller.bt.AsyncAction;
import dev.tiller.bt.Cancellation;
import dev.tiller.bt.Input;
import dev.tiller.bt.Status;
import dev.tiller.bt.Wiring;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Saves keys' present values as permanent ones, and runs until they are on disk. The tick never waits for the disk. */
final class SavePermanently extends AsyncAction<Boolean> {
    private final Input<List<String>> keys = textListInput(
                    "keys", "The keys to save together, such as bias;/nav/mounting. Those without a value are left.")
            .literal();
    private final List<UntypedHandle> handles = new ArrayList<>();
    private boolean durable;

    SavePermanently() {
        super(Boolean.class, Duration.ofSeconds(30));
    }

    @Override
    protected void wire(Wiring wiring) {
        for (String key : keys.get()) {
            handles.add(wiring.client().untypedWriter(wiring.path(key)));
        }
    }

    @Override
    protected CompletableFuture<Boolean> start(Cancellation cancellation) {
        CompletableFuture<Boolean> all = CompletableFuture.completedFuture(true);
        for (UntypedHandle handle : handles) {
            if (handle.exists()) {
                all = all.thenCombine(handle.save(), Boolean::logicalAnd);
            }
        }
        return all;
    }

    @Override
    protected Status finish(Boolean saved) {
        durable = saved;
        return SUCCESS;
    }

    @Override
    protected String awaited() {
        return "the disk";
    }

    @Override
    protected String explain() {
        if (status() != SUCCESS) {
            return super.explain();
        }
        return durable ? "saved" : "not saved, because this run has no state folder";
    }
}
