package dev.tiller.bt.nodes;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.Input;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;

/** Holds a resource for as long as its child runs. */
final class ClaimBranch extends Decorator {
    private final Input<String> resource = textInput("resource", "The name of what only one branch may use at a time.")
            .literal();

    @Override
    protected void wire(Wiring wiring) {
        claim(resource.get().strip());
    }

    @Override
    protected Status update(Tick tick) {
        return tickChild(tick);
    }
}
