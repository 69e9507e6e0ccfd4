package dev.tiller.pntos.runtime.leaves;

import dev.tiller.bt.Input;
import dev.tiller.bt.Outcome;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps sources admitted for exactly as long as it runs. One that it judges itself is kept out while distrusted. */
final class Fuse extends NavigationLeaf<Fuse.Aid[]> {
    private final Input<List<String>> sources = textListInput(
                    "sources", "Sensors, or wheels for the wheeled-vehicle constraint.")
            .literal();
    private final RealInput gateSigmas =
            realInput("gate_sigmas", "The largest innovation that is fused.", 5).atLeast(0);
    private final Input<String> witness = textInput(
                    "witness", "One of the sources; while it is beyond the gate, the others are left out too.", "")
            .literal();
    private final Input<String> judge = textInput(
                    "judge", "One of the sources, which this leaf also distrusts, takes back and resets to.", "")
            .literal();
    private final Standing.Limits limits = new Standing.Limits(
            gateSigmas,
            realInput("disagree_s", "How long that source may be beyond the gate before it is distrusted.", 4)
                    .atLeast(0),
            realInput("agree_s", "How long it must then agree to return.", 9).atLeast(0),
            realInput("steady_s", "How long a steady disagreement lasts before one reset accepts it.", 60)
                    .atLeast(0),
            realInput("steady_m", "How much a steady distance may change in that time.", 10)
                    .atLeast(0));

    private @Nullable Standing standing;
    private @Nullable Witness objector;

    record Aid(Admission admission, boolean judged, boolean witness) {}

    @Override
    Aid[] connect(Wiring wiring) {
        List<String> names = sources.get().stream().map(String::strip).toList();
        objector = Witness.named(wiring, witness.get());
        String judged = judge.get().strip();
        if (names.contains(judged)) {
            standing = new Standing(wiring, judged, limits);
        } else if (!judged.isEmpty()) {
            wiring.fault(
                    "bad-value",
                    "judge names " + judged + ", which is not among its sources.",
                    "Add it there, or judge one of them.");
        }
        return names.stream()
                .map(name -> new Aid(new Admission(wiring, name), name.equals(judged), name.equals(witness.get())))
                .toArray(Aid[]::new);
    }

    @Override
    protected void initialise(Tick tick) {
        if (standing != null) {
            standing.begin();
        }
    }

    @Override
    protected Status update(Tick tick) {
        boolean trusted = standing == null || standing.holds(tick);
        boolean objected = objector != null && objector.sigmas() > gateSigmas.get();
        for (Aid aid : keys()) {
            aid.admission.hold(gateSigmas.get(), (trusted || !aid.judged) && (!objected || aid.witness));
        }
        return Status.RUNNING;
    }

    @Override
    protected void terminate(Outcome outcome) {
        for (Aid aid : keys()) {
            aid.admission.close();
        }
        if (standing != null) {
            standing.end();
        }
    }

    @Override
    protected String explain() {
        String complaint = standing == null ? "" : standing.complaint();
        return "fuses " + String.join(" and ", sources.get()) + " within " + Say.number(gateSigmas.get())
                + " sigma, unless unhealthy or excluded" + (complaint.isEmpty() ? "" : "; " + complaint);
    }
}
