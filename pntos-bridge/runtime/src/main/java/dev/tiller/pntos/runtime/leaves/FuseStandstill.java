package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.DoubleWriter;
import dev.tiller.bt.Outcome;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;

/** Sets the limits of a standstill and admits it. A vehicle moves off between ticks, so the orchestration applies them. */
final class FuseStandstill extends NavigationLeaf<FuseStandstill.Handles> {
    private final RealInput maxShake = realInput("max_shake_mps2", "The largest spread of specific force.", 0.06)
            .atLeast(0);
    private final RealInput maxTurnShake = realInput("max_turn_shake_radps", "The largest spread of turn rate.", 0.006)
            .atLeast(0);
    private final RealInput maxAcceleration = realInput(
                    "max_acceleration_mps2", "The largest horizontal acceleration.", 0.1)
            .atLeast(0);
    private final RealInput maxSpeed = realInput(
                    "max_speed_mps", "The largest estimated speed: a smooth cruise is quiet too.", 2)
            .atLeast(0);
    private final RealInput gateSigmas =
            realInput("gate_sigmas", "The largest innovation that is fused.", 4).atLeast(0);

    record Handles(
            Admission admission,
            DoubleWriter shake,
            DoubleWriter turnShake,
            DoubleWriter acceleration,
            DoubleWriter speed) {}

    @Override
    Handles connect(Wiring wiring) {
        Keys keys = Keys.of(wiring);
        return new Handles(
                new Admission(wiring, "standstill"),
                keys.realWriter(NavKey.MAX_SHAKE),
                keys.realWriter(NavKey.MAX_TURN_SHAKE),
                keys.realWriter(NavKey.MAX_ACCELERATION),
                keys.realWriter(NavKey.MAX_SPEED));
    }

    @Override
    protected Status update(Tick tick) {
        hold(keys().shake, maxShake.get());
        hold(keys().turnShake, maxTurnShake.get());
        hold(keys().acceleration, maxAcceleration.get());
        hold(keys().speed, maxSpeed.get());
        keys().admission.hold(gateSigmas.get(), true);
        return Status.RUNNING;
    }

    private static void hold(DoubleWriter limit, double value) {
        if (limit.orElse(Double.NaN) != value) {
            limit.set(value);
        }
    }

    @Override
    protected void terminate(Outcome outcome) {
        keys().admission.close();
    }

    @Override
    protected String explain() {
        return "takes the platform to be still below " + Say.number(maxShake.get()) + " m/s² of shake and "
                + Say.number(maxSpeed.get()) + " m/s";
    }
}
