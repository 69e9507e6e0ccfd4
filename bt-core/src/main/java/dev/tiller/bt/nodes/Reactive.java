package dev.tiller.bt.nodes;

import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SKIPPED;

import dev.tiller.bt.Control;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** ReactiveSequence and ReactiveFallback: from the first child on every tick. */
final class Reactive extends Control {
    private final Status goOn;

    /** @param goOn the answer that leads to the next child: SUCCESS for a sequence, FAILURE for a fallback */
    Reactive(Status goOn) {
        this.goOn = goOn;
    }

    @Override
    protected Status update(Tick tick) {
        int index = 0;
        Status status = tickChild(0, tick);
        boolean completed = false;
        while (status == goOn || status == SKIPPED) {
            completed |= status == goOn;
            if (++index == childCount()) {
                return completed ? goOn : SKIPPED;
            }
            status = tickChild(index, tick);
        }
        if (status == RUNNING) {
            haltOthers(index, tick);
        }
        return status;
    }
}
