package dev.tiller.pntos.runtime.leaves;

import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;

/** Waits, through any outage, for a full period of healthy measurements that agree with the solution. */
final class AwaitAgreement extends SourceJudge {
    private final RealInput agreeS =
            realInput("agree_s", "How long it must agree.").atLeast(0);
    private final RealInput disagreeS =
            realInput("disagree_s", "How long it may disagree.").atLeast(0);

    @Override
    protected void initialise(Tick tick) {
        agreement().restart();
    }

    @Override
    protected Status update(Tick tick) {
        Agreement agreement = agreement();
        if (agreement.poll(tick)) {
            agreement.judge(limitSigmas.get());
        } else if (!agreement.isHealthy()) {
            announce(agreement.healthReason());
        }
        if (agreement.agreedFor(agreeS.get())) {
            announce(source.get() + " agrees: " + agreement.describe(agreeS.get()));
            return Status.SUCCESS;
        }
        return agreement.disagreedFor(disagreeS.get()) ? distrusted(disagreeS.get()) : Status.RUNNING;
    }

    @Override
    protected String explain() {
        return isRunning() && agreement().isHealthy()
                ? source.get() + " is healthy, and must agree for " + Say.number(agreeS.get()) + " s"
                : super.explain();
    }
}
