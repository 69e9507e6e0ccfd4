package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.DoubleReader;
import dev.tiller.blackboard.ReadHandle;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Input;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;

/** When the inertial and a source disagree, one of them is wrong. This leaf knows three signs that it is the inertial. */
final class WatchForDivergence extends NavigationLeaf<WatchForDivergence.Handles> {
    /** Wheels that are in use are reported on at least twice in this time. */
    private static final long WHEELS_STALE_NANOS = 11_000_000_000L;

    private final Input<String> source =
            textInput("source", "The position source to compare with.").literal();
    private final Input<String> witness = textInput(
                    "witness", "A velocity from the same device, which must agree too for a proof.", "")
            .literal();
    private final RealInput limitSigmas = realInput("limit_sigmas", "The largest innovation that still agrees.", 5)
            .atLeast(0);
    private final RealInput disagreeS = realInput("disagree_s", "How long a disagreement lasts before it is a sign.", 5)
            .atLeast(0);
    private final RealInput probationS = realInput(
                    "probation_s",
                    "How long after an unproven alignment, or a reset, a disagreement that grew gradually is blamed on the inertial.")
            .atLeast(0);
    private final RealInput proofMps = realInput(
                    "proof_mps", "The change of velocity that proves an alignment, if the source agrees throughout.", 2)
            .atLeast(0);
    private final RealInput jumpM = realInput(
                    "jump_m", "A disagreement that begins larger than this did not grow gradually.", 15)
            .atLeast(0);
    private final RealInput giveUpS =
            realInput("give_up_s", "How long any disagreement may last.").atLeast(0);
    private long startNanos;
    private long resetSeen;
    private long wheelsAgreedNanos;
    private boolean disagreeing;
    private double firstM;
    private String reason = "";

    record Handles(
            Agreement agreement,
            Probation probation,
            ReadHandle<String> reset,
            DoubleReader wheelSigmas,
            WriteHandle<String> diverged) {}

    @Override
    Handles connect(Wiring wiring) {
        Keys keys = new Keys(wiring, source.get());
        return new Handles(
                new Agreement(wiring, source.get(), witness.get()),
                new Probation(keys),
                keys.text(NavKey.RESET),
                new Keys(wiring, "wheels").real(NavKey.INNOVATION_SIGMAS),
                keys.textWriter(NavKey.DIVERGED));
    }

    @Override
    protected void initialise(Tick tick) {
        keys().agreement.restart();
        keys().probation.restart();
        resetSeen = keys().reset.sequence();
        startNanos = tick.nanos();
        wheelsAgreedNanos = tick.nanos();
        disagreeing = false;
        reason = "no sign that the inertial has diverged";
    }

    @Override
    protected Status update(Tick tick) {
        if (keys().reset.sequence() != resetSeen) {
            initialise(tick);
        }
        Agreement agreement = keys().agreement;
        if (!agreement.poll(tick)) {
            return Status.RUNNING;
        }
        if (Math.max(agreement.sigmas(), agreement.witnessSigmas()) <= limitSigmas.get()) {
            keys().probation.agreed(proofMps.get());
        } else {
            keys().probation.disagreed();
        }
        agreement.judgeAlone(limitSigmas.get());
        if (!disagreeing) {
            firstM = agreement.sizeM();
        }
        disagreeing = agreement.disagreedFor(0);
        DoubleReader wheels = keys().wheelSigmas;
        if (wheels.orElse(0) <= limitSigmas.get()
                || wheels.ageNanos() > Math.min(WHEELS_STALE_NANOS, tick.nanos() - startNanos)) {
            wheelsAgreedNanos = tick.nanos();
        }
        if (!agreement.disagreedFor(disagreeS.get())) {
            return Status.RUNNING;
        }
        double beganS = secondsSince(startNanos, tick) - agreement.seconds();
        if (!keys().probation.isPassed() && beganS < probationS.get() && firstM < jumpM.get()) {
            return diverged("it drifted from " + source.get() + " only " + Say.against(beganS, probationS.get(), "s")
                    + " after an alignment or reset that no manoeuvre had proven");
        } else if (secondsSince(wheelsAgreedNanos, tick) >= disagreeS.get()) {
            return diverged("both " + source.get() + " and the wheels disagree, the wheels by "
                    + Say.against(wheels.get(), limitSigmas.get(), "sigma"));
        } else if (agreement.disagreedFor(giveUpS.get())) {
            return diverged(source.get() + " is " + agreement.describe(giveUpS.get()));
        }
        return Status.RUNNING;
    }

    private Status diverged(String sign) {
        reason = "the inertial has diverged: " + sign;
        keys().diverged.set(reason);

        return Status.FAILURE;
    }

    @Override
    protected String explain() {
        return reason;
    }
}
