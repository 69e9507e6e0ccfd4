package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.DoubleReader;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Watches a source that disagreed. A coasting solution grows so uncertain that any lie fits it in the end, so the usual
 * limit applies only once the source has visibly come back: it jumped, or halved its distance. Until then a stricter
 * one does, and after a blatant lie none at all.
 */
final class Distrust extends SourceJudge {
    /** A source is steady while its distance from the solution holds for this long at a time. */
    private static final double STEADY_SPAN_S = 10;

    /** A far source is steady too while its distance changes by this share: the coasting solution drifts as well. */
    private static final double STEADY_SHARE = 0.1;

    /** Wild fixes for less than this do not end a steady spell. */
    private static final double EXCURSION_S = 3;

    private final RealInput strictSigmas = realInput(
                    "strict_sigmas", "The limit for a source that has not visibly come back.", 2)
            .atLeast(0);
    private final RealInput blatantSigmas = realInput(
                    "blatant_sigmas",
                    "A source that was ever this far off is taken back only once it has visibly come back.",
                    50)
            .atLeast(0);
    private final RealInput agreeS =
            realInput("agree_s", "How long it must agree.").atLeast(0);
    private final RealInput steadyS = realInput("steady_s", "How long a steady disagreement lasts before this fails.")
            .atLeast(0);
    private final RealInput steadyM = realInput(
                    "steady_m",
                    "How much a steady distance may change in ten seconds; at least one sigma, and a tenth of itself.",
                    20)
            .atLeast(0);
    private @Nullable DoubleReader jumpM;
    private boolean cameBack;
    private double previousM;
    private double farthestM;
    private double previousSigmas;
    private double blatantM;
    private boolean barred;
    private double anchorM;
    private long anchorNanos;
    private long withinNanos;
    private long steadyNanos;
    private double steadyForS;

    @Override
    void connectMore(Keys keys) {
        jumpM = keys.real(NavKey.JUMP);
    }

    @Override
    protected void initialise(Tick tick) {
        agreement().restart();
        cameBack = false;
        previousM = Double.NaN;
        farthestM = 0;
        previousSigmas = 0;
        blatantM = 0;
        barred = false;
        anchorM = Double.NaN;
        withinNanos = tick.nanos();
        steadyNanos = tick.nanos();
        steadyForS = 0;
    }

    @Override
    protected Status update(Tick tick) {
        Agreement agreement = agreement();
        if (!agreement.poll(tick)) {
            return Status.RUNNING;
        }
        noteReturn(agreement);
        agreement.judge(cameBack ? limitSigmas.get() : barred ? 0 : strictSigmas.get());
        if (agreement.agreedFor(agreeS.get())) {
            announce(source.get() + " has come back: " + agreement.describe(agreeS.get()));
            return Status.SUCCESS;
        }
        noteSteadiness(agreement, tick);
        if (steadyForS >= steadyS.get() && agreement.disagreedFor(0)) {
            announce(source.get() + " has disagreed steadily, by " + Say.number(agreement.sizeM()) + " m, for "
                    + Say.against(steadyForS, steadyS.get(), "s"));
            return Status.FAILURE;
        }
        return Status.RUNNING;
    }

    private void noteReturn(Agreement agreement) {
        double sizeM = agreement.sizeM();
        double movedM = Objects.requireNonNull(jumpM).orElse(Math.abs(sizeM - previousM));
        boolean fits = agreement.sigmas() <= limitSigmas.get();
        // A wild fix and the one after it move far too, but leave the source where it was: the nearer of two fixes
        // counts.
        double settledM = Double.isNaN(previousM) ? 0 : Math.min(sizeM, previousM);
        farthestM = Math.max(farthestM, settledM);
        boolean jumped = movedM > farthestM / 2 && previousM <= farthestM * 1.5 && farthestM > 0;
        boolean strayed = !fits && previousSigmas > limitSigmas.get();
        cameBack = !strayed && (cameBack || (fits && (jumped || sizeM < farthestM / 2)));
        if (Math.min(agreement.sigmas(), previousSigmas) > blatantSigmas.get()) {
            blatantM = Math.max(blatantM, settledM);
        }
        // A solution that is far more uncertain than the lie was large has nothing left to lose.
        barred = !cameBack && sizeM < 2 * blatantM * agreement.sigmas();
        previousM = sizeM;
        previousSigmas = agreement.sigmas();
    }

    private void noteSteadiness(Agreement agreement, Tick tick) {
        double sizeM = agreement.sizeM();
        double allowedM = Math.max(steadyM.get(), sizeM * Math.max(STEADY_SHARE, 1 / Math.max(1, agreement.sigmas())));
        // While the velocity agrees, a changing distance is the coasting solution's own drift.
        boolean vouchedFor = agreement.witnessSigmas() > 0 && agreement.witnessSigmas() <= limitSigmas.get();
        boolean within = vouchedFor || Math.abs(sizeM - anchorM) <= allowedM;
        boolean broken = !within && secondsSince(withinNanos, tick) > EXCURSION_S;
        if (broken) {
            steadyNanos = tick.nanos();
        }
        if (broken || Double.isNaN(anchorM) || (within && secondsSince(anchorNanos, tick) >= STEADY_SPAN_S)) {
            anchorM = sizeM;
            anchorNanos = tick.nanos();
        }
        if (within || broken) {
            withinNanos = tick.nanos();
        }
        steadyForS = secondsSince(steadyNanos, tick);
    }

    @Override
    protected String explain() {
        if (!isRunning()) {
            return super.explain();
        }
        String terms = source.get() + " is kept out until it agrees for " + Say.number(agreeS.get())
                + " s, or has disagreed steadily for " + Say.number(steadyS.get()) + " s";
        if (Double.isNaN(previousM)) {
            return terms;
        }
        String now = barred
                ? Say.number(previousM) + " m from the solution, " + Say.number(previousSigmas)
                        + " sigma, and has not moved back"
                : agreement().describe();
        return terms + " (" + Say.number(steadyForS) + " s so far); it is now " + now;
    }
}
