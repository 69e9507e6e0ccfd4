package dev.tiller.pntos.runtime.pipeline;

import dev.tiller.bt.Condition;
import dev.tiller.bt.Input;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Watches a pipeline's heartbeats. Its state key sums them up and is written with each beat, so it stands for all. */
final class PipelineHealthy extends Condition {
    private final Input<String> pipeline =
            textInput("pipeline", PipelineView.PORT).literal();
    private final RealInput maxAgeS = realInput("max_age_s", "The age at which heartbeats count as missing.", 3)
            .atLeast(0);
    private @Nullable PipelineView view;
    private double ageS;
    private double limitS;

    @Override
    protected void wire(Wiring wiring) {
        view = new PipelineView(wiring.client(), pipeline.get());
    }

    @Override
    protected boolean test(Tick tick) {
        PipelineView seen = Objects.requireNonNull(view);
        seen.look();
        ageS = seen.state.ageNanos() / 1e9;
        limitS = maxAgeS.get();
        return seen.saw(Phase.RUNNING) && ageS < limitS;
    }

    @Override
    protected String explain() {
        PipelineView seen = Objects.requireNonNull(view);
        if (seen.sawNothing() || ageS < limitS) {
            return seen.words();
        }
        return String.format(
                Locale.ROOT, "the heartbeats of %s are %.1f s old, limit %.1f s", pipeline.get(), ageS, limitS);
    }
}
