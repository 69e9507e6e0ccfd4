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
        boolean completed = false;
        for (int i = 0; i < childCount(); i++) {
            Status status = tickChild(i, tick);
            if (status == goOn) {
                completed = true;
            } else if (status != SKIPPED) {
                if (status == RUNNING) {
                    haltOthers(i, tick);
                }
                return status;
            }
        }
        return completed ? goOn : SKIPPED;
    }
}
