package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.BooleanReader;
import dev.tiller.blackboard.BooleanWriter;
import dev.tiller.blackboard.DoubleReader;
import dev.tiller.blackboard.LongReader;
import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Input;
import dev.tiller.bt.IntegerInput;
import dev.tiller.bt.Outcome;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import org.jspecify.annotations.Nullable;

/** Switches a sensor on and keeps its health keys true to its age, rate, repeats and claimed accuracy. */
final class SuperviseSensor extends NavigationLeaf<SuperviseSensor.Handles> {
    /** The rate is judged over at least this long. */
    private static final double RATE_SPAN_S = 5;

    private final Input<String> source =
            textInput("source", "The sensor, as named under /sensors.").literal();
    private final RealInput maxAgeS =
            realInput("max_age_s", "The longest silence.").atLeast(0);
    private final RealInput minRateHz =
            realInput("min_rate_hz", "The lowest rate.", 0).atLeast(0);
    private final RealInput maxUnchangedS =
            realInput("max_unchanged_s", "How long it may repeat one value.", 3).atLeast(0);
    private final RealInput startSigmaM = realInput("start_sigma_m", "The worst claimed accuracy to start with.", 10)
            .atLeast(0);
    private final RealInput maxSigmaM = realInput("max_sigma_m", "The worst claimed accuracy once started.", 50)
            .atLeast(0);
    private final RealInput deadlineS =
            realInput("deadline_s", "How long each attempt waits for data.", 10).atLeast(0);
    private final IntegerInput attempts = integerInput("attempts", "Attempts before giving up; -1 never gives up.", -1)
            .between(-1, Integer.MAX_VALUE);

    private @Nullable Verdict verdict;
    private String reason = "";
    private boolean started;
    private long attempt;
    private long attemptNanos;
    private long spanNanos;
    private long spanMessages;
    private double ageS;
    private double rateHz;

    private enum Verdict {
        HEALTHY,
        NOT_CONFIGURED,
        EXCLUDED,
        AWAITED,
        ABSENT,
        SILENT,
        SLOW,
        FROZEN,
        INACCURATE
    }

    record Handles(
            BooleanWriter on,
            BooleanWriter healthy,
            WriteHandle<String> reason,
            BooleanReader configured,
            LongReader messages,
            DoubleReader unchangedS,
            DoubleReader claimedM,
            Exclusions exclusions) {}

    @Override
    Handles connect(Wiring wiring) {
        Keys keys = new Keys(wiring, source.get());
        return new Handles(
                keys.flagWriter(NavKey.ON),
                keys.flagWriter(NavKey.HEALTHY),
                keys.textWriter(NavKey.HEALTH_REASON),
                keys.flag(NavKey.CONFIGURED),
                keys.count(NavKey.MESSAGES),
                keys.real(NavKey.UNCHANGED),
                keys.real(NavKey.CLAIMED),
                new Exclusions(keys));
    }

    @Override
    protected void initialise(Tick tick) {
        verdict = null;
        attempt = 1;
        attemptNanos = tick.nanos();
        spanMessages = -1;
        keys().on.set(true);
    }

    @Override
    protected Status update(Tick tick) {
        Verdict now = judge(tick);
        if (now != verdict) {
            verdict = now;
            started |= now == Verdict.HEALTHY;
            reason = source.get() + " " + describe(now);
            keys().reason.set(reason);
            keys().healthy.set(now == Verdict.HEALTHY);
        }
        return retry(
                tick,
                now == Verdict.AWAITED
                        || now == Verdict.ABSENT
                        || now == Verdict.SILENT
                        || now == Verdict.NOT_CONFIGURED);
    }

    private Status retry(Tick tick, boolean missing) {
        if (!missing) {
            attempt = 1;
            attemptNanos = tick.nanos();
        } else if (secondsSince(attemptNanos, tick) >= deadlineS.get()) {
            if (attempts.get() >= 0 && attempt >= attempts.get()) {
                reason += "; gave up after " + attempt + " attempts of " + Say.number(deadlineS.get()) + " s";
                keys().reason.set(reason);
                return Status.FAILURE;
            }
            attempt++;
            attemptNanos = tick.nanos();
            if (verdict != Verdict.NOT_CONFIGURED) {
                keys().on.set(true);
            }
        }
        return Status.RUNNING;
    }

    private Verdict judge(Tick tick) {
        Handles keys = keys();
        long ageNanos = keys.messages.ageNanos();
        if (ageNanos == Long.MAX_VALUE) {
            if (!keys.configured.orElse(true)) {
                return Verdict.NOT_CONFIGURED;
            }
            return attempt == 1 ? Verdict.AWAITED : Verdict.ABSENT;
        }
        if (keys.exclusions.contains(source.get())) {
            return Verdict.EXCLUDED;
        }
        ageS = ageNanos / 1e9;
        if (ageS > maxAgeS.get()) {
            spanMessages = -1;
            return Verdict.SILENT;
        }
        measureRate(tick.nanos() - ageNanos, keys.messages.get());
        if (rateHz < minRateHz.get()) {
            return Verdict.SLOW;
        } else if (keys.unchangedS.orElse(0) > maxUnchangedS.get()) {
            return Verdict.FROZEN;
        }
        return keys.claimedM.orElse(0) > sigmaLimitM() ? Verdict.INACCURATE : Verdict.HEALTHY;
    }

    private void measureRate(long countedNanos, long messages) {
        double spanS = (countedNanos - spanNanos) / 1e9;
        if (spanMessages < 0 || spanS >= RATE_SPAN_S) {
            rateHz = spanMessages < 0 ? Double.NaN : (messages - spanMessages) / spanS;
            spanNanos = countedNanos;
            spanMessages = messages;
        }
    }

    private double sigmaLimitM() {
        return started ? maxSigmaM.get() : startSigmaM.get();
    }

    private String describe(Verdict now) {
        return switch (now) {
            case HEALTHY -> "is healthy";
            case NOT_CONFIGURED -> "has no channel";
            case EXCLUDED -> "is excluded by the operator";
            case AWAITED -> "is switched on and has sent nothing yet (deadline " + Say.number(deadlineS.get()) + " s)";
            case ABSENT -> "sent nothing within its deadline of " + Say.number(deadlineS.get()) + " s; trying again";
            case SILENT -> "has been silent for " + Say.against(ageS, maxAgeS.get(), "s");
            case SLOW -> "comes at only " + Say.against(rateHz, minRateHz.get(), "Hz");
            case FROZEN ->
                "is frozen: one value for " + Say.against(keys().unchangedS.get(), maxUnchangedS.get(), "s");
            case INACCURATE ->
                "claims an accuracy of only " + Say.against(keys().claimedM.get(), sigmaLimitM(), "m")
                        + (started ? "" : " at start-up");
        };
    }

    @Override
    protected void terminate(Outcome outcome) {
        keys().on.set(false);
        keys().healthy.set(false);
        if (outcome != Outcome.FAILURE) {
            keys().reason.set(source.get() + " is switched off");
        }
    }

    @Override
    protected String explain() {
        return reason;
    }
}
