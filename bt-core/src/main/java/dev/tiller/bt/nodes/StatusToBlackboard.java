package dev.tiller.bt.nodes;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.Output;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Passes its child's answer on and also writes its name to a key. */
final class StatusToBlackboard extends Decorator {
    private final Output<String> key = output("status", String.class, "Receives SUCCESS, FAILURE, RUNNING or SKIPPED.");

    @Override
    protected Status update(Tick tick) {
        Status status = tickChild(tick);
        key.set(status.name());
        return status;
    }
}
