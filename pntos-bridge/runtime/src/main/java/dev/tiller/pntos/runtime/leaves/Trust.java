package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.BooleanWriter;
import dev.tiller.bt.Outcome;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds a source's trusted key true for as long as it stays healthy and in agreement. */
final class Trust extends SourceJudge {
    private final RealInput disagreeS = realInput(
                    "disagree_s", "How long it may disagree; the gate keeps those measurements out.")
            .atLeast(0);
    private @Nullable BooleanWriter trusted;

    @Override
    void connectMore(Keys keys) {
        trusted = keys.flagWriter(NavKey.TRUSTED);
    }

    @Override
    protected void initialise(Tick tick) {
        agreement().restart();
        Objects.requireNonNull(trusted).set(true);
    }

    @Override
    protected Status update(Tick tick) {
        Agreement agreement = agreement();
        if (agreement.poll(tick)) {
            agreement.judge(limitSigmas.get());
        } else if (!agreement.isHealthy()) {
            announce(agreement.healthReason());
            return Status.SUCCESS;
        }
        return agreement.disagreedFor(disagreeS.get()) ? distrusted(disagreeS.get()) : Status.RUNNING;
    }

    @Override
    protected void terminate(Outcome outcome) {
        Objects.requireNonNull(trusted).set(false);
    }

    @Override
    protected String explain() {
        return isRunning()
                ? source.get() + " is trusted unless it is over " + Say.number(limitSigmas.get()) + " sigma off for "
                        + Say.number(disagreeS.get()) + " s"
                : super.explain();
    }
}
