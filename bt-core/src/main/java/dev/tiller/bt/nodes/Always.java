package dev.tiller.bt.nodes;

import dev.tiller.bt.Leaf;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Gives one answer for ever. */
final class Always extends Leaf {
    private final Status answer;

    Always(Status answer) {
        this.answer = answer;
    }

    @Override
    protected Status update(Tick tick) {
        return answer;
    }
}
