package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.IDLE;
import static dev.tiller.bt.Status.SKIPPED;

import dev.tiller.bt.BooleanInput;
import dev.tiller.bt.Decorator;
import dev.tiller.bt.State;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Runs its child to the end once in the life of the tree. */
final class RunOnce extends Decorator {
    private final BooleanInput thenSkip =
            booleanInput("then_skip", "Whether it is skipped afterwards, or gives the same result again.", true);
    private Status result = IDLE;

    @Override
    protected Status update(Tick tick) {
        boolean skip = thenSkip.get();
        if (result != IDLE) {
            return skip ? SKIPPED : result;
        }
        Status status = tickChild(tick);
        if (status.isCompleted()) {
            result = status;
        }
        return status;
    }

    @Override
    protected String explain() {
        return result != IDLE && child().lastTick() < lastTick() ? "already ran" : super.explain();
    }

    @Override
    protected void keep(State state) {
        result = state.always(result);
    }
}
