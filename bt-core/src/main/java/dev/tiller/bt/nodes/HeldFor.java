package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.SUCCESS;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.Input;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Timer;

/** Succeeds once its child has succeeded on every tick for a time. A tick without an answer breaks the hold. */
final class HeldFor extends Decorator {
    private static final long NEVER = -1;

    private final RealInput seconds =
            realInput("seconds", "How long the child must have held.").atLeast(0);
    private final Input<Status> meanwhile = input("meanwhile", Status.class, "Its answer while the hold is too short.")
            .byDefault("FAILURE");
    private final Timer timer = timer();
    private long heldInTick = NEVER;

    @Override
    protected Status update(Tick tick) {
        Status status = tickChild(tick);
        if (status != SUCCESS) {
            heldInTick = NEVER;
            timer.stop();
            return status;
        }
        if (heldInTick < tick.number() - 1) {
            timer.startSeconds(tick, seconds.get());
        }
        heldInTick = tick.number();
        return timer.expired(tick) ? SUCCESS : meanwhile.get();
    }

    @Override
    protected String explain() {
        if (heldInTick == NEVER) {
            return super.explain();
        }
        String below = super.explain();
        return child() + " has held for " + Phrases.seconds(timer.elapsedSeconds()) + " of "
                + Phrases.seconds(timer.lengthSeconds()) + (below.isEmpty() ? "" : ": " + below);
    }

    @Override
    protected void keep(State state) {
        // A hold from the tick before is kept too: a state may be saved between the passes of one tick.
        long age = state.tickNumber() - heldInTick;
        if (heldInTick == NEVER || age > 1) {
            timer.stop();
        }
        state.always(timer);
        boolean heldBefore = state.always(timer.isStarted() && age == 1);
        heldInTick = timer.isStarted() ? state.tickNumber() - (heldBefore ? 1 : 0) : NEVER;
    }
}
