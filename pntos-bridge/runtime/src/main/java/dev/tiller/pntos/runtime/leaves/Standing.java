package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.BooleanWriter;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;

/** Trust, distrust and reset of an aid on which no mode depends, and which so needs no branch of its own. */
final class Standing {
    private final String source;
    private final Limits limits;
    private final Agreement agreement;
    private final BooleanWriter trustedKey;
    private final WriteHandle<String> reasonKey;
    private final WriteHandle<String> reset;

    private boolean trusted;
    private double anchorM;
    private long anchorNanos;
    private String reason = "";

    record Limits(RealInput sigmas, RealInput disagreeS, RealInput agreeS, RealInput steadyS, RealInput steadyM) {}

    Standing(Wiring wiring, String source, Limits limits) {
        this.source = source;
        this.limits = limits;
        Keys keys = new Keys(wiring, source);
        agreement = new Agreement(wiring, source, "");
        trustedKey = keys.flagWriter(NavKey.TRUSTED);
        reasonKey = keys.textWriter(NavKey.TRUST_REASON);
        reset = keys.textWriter(NavKey.RESET);
    }

    void begin() {
        agreement.restart();
        decide(true, "is trusted until it disagrees");
    }

    void end() {
        trustedKey.set(false);
    }

    /** Judges the newest measurement, if there is one, and says whether the source is trusted. */
    boolean holds(Tick tick) {
        if (agreement.poll(tick)) {
            agreement.judge(limits.sigmas.get());
            judge(tick);
        }
        return trusted;
    }

    /** Empty while the source is trusted. */
    String complaint() {
        return trusted ? "" : reason;
    }

    private void judge(Tick tick) {
        if (trusted || !agreement.disagreedFor(0) || Math.abs(agreement.sizeM() - anchorM) > limits.steadyM.get()) {
            anchorM = agreement.sizeM();
            anchorNanos = tick.nanos();
        }
        double steadyForS = NavigationLeaf.secondsSince(anchorNanos, tick);
        if (trusted) {
            if (agreement.disagreedFor(limits.disagreeS.get())) {
                decide(false, "is distrusted: " + agreement.describe(limits.disagreeS.get()));
            }
        } else if (agreement.agreedFor(limits.agreeS.get())) {
            decide(true, "has come back: " + agreement.describe(limits.agreeS.get()));
        } else if (agreement.disagreedFor(0) && steadyForS >= limits.steadyS.get()) {
            decide(
                    true,
                    "has disagreed steadily, by " + Say.number(agreement.sizeM()) + " m, for "
                            + Say.against(steadyForS, limits.steadyS.get(), "s"));
            reset.set(reason);
            agreement.restart();
        }
    }

    private void decide(boolean trust, String why) {
        trusted = trust;
        reason = source + " " + why;
        reasonKey.set(reason);
        trustedKey.set(trust);
    }
}
