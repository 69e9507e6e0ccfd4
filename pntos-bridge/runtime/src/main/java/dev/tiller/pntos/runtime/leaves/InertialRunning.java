package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.BooleanReader;
import dev.tiller.blackboard.ReadHandle;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.Objects;

/** Holds while the mission wants the inertial and the orchestration runs it. */
final class InertialRunning extends NavigationCondition<InertialRunning.Handles> {
    record Handles(BooleanReader wanted, BooleanReader running, ReadHandle<String> reason) {}

    @Override
    Handles connect(Wiring wiring) {
        Keys keys = Keys.of(wiring);
        return new Handles(
                keys.flag(NavKey.RUN_INERTIAL), keys.flag(NavKey.RUNNING), keys.text(NavKey.INERTIAL_REASON));
    }

    @Override
    boolean holds() {
        return keys().wanted.orElse(false) && keys().running.orElse(false);
    }

    @Override
    protected String explain() {
        return Objects.toString(keys().reason.peek(), "alignment has not begun");
    }
}
