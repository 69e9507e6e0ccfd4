package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.BooleanReader;
import dev.tiller.blackboard.DoubleReader;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import org.jspecify.annotations.Nullable;

/** A second source from the same device. A spoofer who drags the position gently still shows in the velocity. */
record Witness(BooleanReader healthy, DoubleReader innovationSigmas) {
    /** Null for an empty name. */
    static @Nullable Witness named(Wiring wiring, String source) {
        Keys keys = new Keys(wiring, source);
        return source.isEmpty() ? null : new Witness(keys.flag(NavKey.HEALTHY), keys.real(NavKey.INNOVATION_SIGMAS));
    }

    /** Its latest innovation; one that is not healthy has no say. */
    double sigmas() {
        return healthy.orElse(false) ? innovationSigmas.orElse(0) : 0;
    }
}
