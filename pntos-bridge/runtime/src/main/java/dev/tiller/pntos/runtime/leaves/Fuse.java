package dev.tiller.pntos.runtime.leaves;

import dev.tiller.bt.Input;
import dev.tiller.bt.Outcome;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.List;

/** Keeps sources admitted for exactly as long as it runs. */
final class Fuse extends NavigationLeaf<Admission[]> {
    private final Input<List<String>> sources = textListInput(
                    "sources", "Sensors, or wheels for the wheeled-vehicle constraint.")
            .literal();
    private final RealInput gateSigmas =
            realInput("gate_sigmas", "The largest innovation that is fused.", 5).atLeast(0);

    @Override
    Admission[] connect(Wiring wiring) {
        return sources.get().stream()
                .map(name -> new Admission(wiring, name.strip()))
                .toArray(Admission[]::new);
    }

    @Override
    protected Status update(Tick tick) {
        for (Admission admission : keys()) {
            admission.hold(gateSigmas.get());
        }
        return Status.RUNNING;
    }

    @Override
    protected void terminate(Outcome outcome) {
        for (Admission admission : keys()) {
            admission.close();
        }
    }

    @Override
    protected String explain() {
        return "fuses " + String.join(" and ", sources.get()) + " within " + Say.number(gateSigmas.get())
                + " sigma, unless unhealthy or excluded";
    }
}
