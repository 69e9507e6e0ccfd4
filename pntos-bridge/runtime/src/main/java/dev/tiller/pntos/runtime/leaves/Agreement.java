package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.BooleanReader;
import dev.tiller.blackboard.DoubleReader;
import dev.tiller.blackboard.LongReader;
import dev.tiller.blackboard.ReadHandle;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import org.jspecify.annotations.Nullable;

/**
 * Follows a source's innovations, and says how long they have been on one side of a limit. Time is counted between
 * measurements, so a silence proves nothing either way. A second source, the witness, may object as well.
 */
final class Agreement {
    private final String source;
    private final String witness;
    private final BooleanReader healthy;
    private final ReadHandle<String> healthReason;
    private final LongReader messages;
    private final DoubleReader innovationM;
    private final DoubleReader innovationSigmas;
    private final @Nullable Witness second;
    private long seen;
    private boolean counting;
    private boolean agrees;
    private boolean witnessObjects;
    private long sinceNanos;
    private long latestNanos;
    private double sizeM;
    private double sigmas;
    private double witnessSigmas;
    private double limit;

    Agreement(Wiring wiring, String source, String witness) {
        this.source = source;
        this.witness = witness;
        Keys keys = new Keys(wiring, source);
        healthy = keys.flag(NavKey.HEALTHY);
        healthReason = keys.text(NavKey.HEALTH_REASON);
        messages = keys.count(NavKey.MESSAGES);
        innovationM = keys.real(NavKey.INNOVATION_M);
        innovationSigmas = keys.real(NavKey.INNOVATION_SIGMAS);
        second = Witness.named(wiring, witness);
    }

    /** Forgets the run so far; only measurements from now on count. */
    void restart() {
        counting = false;
        seen = sequence();
    }

    /** A stack that has no solution yet publishes no innovations, and has nothing that a source could disagree with. */
    private long sequence() {
        return innovationM.exists() || innovationSigmas.exists() ? -innovationSigmas.sequence() : messages.sequence();
    }

    boolean isHealthy() {
        return healthy.orElse(false);
    }

    String healthReason() {
        return Keys.orElse(healthReason, source + " is not supervised");
    }

    /** Reads the newest measurement; false if there is none since the last call, or the source is unhealthy. */
    boolean poll(Tick tick) {
        if (!isHealthy()) {
            counting = false;
            return false;
        }
        if (sequence() == seen) {
            return false;
        }
        seen = sequence();
        latestNanos = tick.nanos();
        sizeM = innovationM.orElse(0);
        sigmas = innovationSigmas.orElse(0);
        witnessSigmas = second == null ? 0 : second.sigmas();
        return true;
    }

    /** Counts the measurement that {@link #poll} read. */
    void judge(double limitSigmas) {
        limit = limitSigmas;
        witnessObjects = sigmas <= limit && witnessSigmas > limit;
        boolean now = sigmas <= limit && !witnessObjects;
        if (!counting || now != agrees) {
            sinceNanos = latestNanos;
        }
        counting = true;
        agrees = now;
    }

    /** The same, with no regard to the witness. */
    void judgeAlone(double limitSigmas) {
        witnessSigmas = 0;
        judge(limitSigmas);
    }

    boolean agreedFor(double seconds) {
        return counting && agrees && seconds() >= seconds;
    }

    boolean disagreedFor(double seconds) {
        return counting && !agrees && seconds() >= seconds;
    }

    double seconds() {
        return counting ? (latestNanos - sinceNanos) / 1e9 : 0;
    }

    double sizeM() {
        return sizeM;
    }

    double sigmas() {
        return sigmas;
    }

    double witnessSigmas() {
        return witnessSigmas;
    }

    /** The latest measurement against the limit. */
    String describe() {
        return witnessObjects
                ? witness + " is off by " + Say.against(witnessSigmas, limit, "sigma")
                : Say.number(sizeM) + " m from the solution, " + Say.against(sigmas, limit, "sigma");
    }

    /** The same, with how long it has been so. */
    String describe(double limitS) {
        return describe() + ", for " + Say.against(seconds(), limitS, "s");
    }
}
