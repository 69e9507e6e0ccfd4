package dev.tiller.pntos.runtime.pipeline;

import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Input;
import dev.tiller.bt.Leaf;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Timer;
import dev.tiller.bt.Wiring;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gives a pipeline one command, and runs until the state that it answers with is final. A halt does not undo it. */
abstract class Command extends Leaf {
    static final class Start extends Command {
        Start() {
            super(PipelineKeys.START, Phase.STARTING, Phase.RUNNING);
        }
    }

    static final class Restart extends Command {
        Restart() {
            super(PipelineKeys.RESTART, Phase.STARTING, Phase.RUNNING);
        }
    }

    static final class Drain extends Command {
        Drain() {
            super(PipelineKeys.DRAIN, Phase.DRAINING, Phase.STOPPED);
        }
    }

    private final Input<String> pipeline =
            textInput("pipeline", PipelineView.PORT).literal();
    private final RealInput timeoutS =
            realInput("timeout_s", "Mission time after which it fails.", 60).atLeast(0);
    private final Timer timer = timer();
    private final String command;
    private final Phase underWay;
    private final Phase goal;
    private @Nullable PipelineView view;
    private @Nullable WriteHandle<Boolean> key;
    private long answersBefore;
    private boolean timedOut;

    private Command(String command, Phase underWay, Phase goal) {
        this.command = command;
        this.underWay = underWay;
        this.goal = goal;
    }

    @Override
    protected void wire(Wiring wiring) {
        view = new PipelineView(wiring.client(), pipeline.get());
        key = wiring.client().writer(view.keys.command(command));
    }

    @Override
    protected void initialise(Tick tick) {
        answersBefore = Objects.requireNonNull(view).state.sequence();
        Objects.requireNonNull(key).set(true);
        timer.startSeconds(tick, timeoutS.get());
    }

    @Override
    protected Status update(Tick tick) {
        PipelineView seen = Objects.requireNonNull(view);
        seen.look();
        boolean pending = !seen.sawNothing() && (seen.state.sequence() == answersBefore || seen.saw(underWay));
        timedOut = pending && timer.expired(tick);
        if (pending) {
            return timedOut ? Status.FAILURE : Status.RUNNING;
        }
        return seen.saw(goal) ? Status.SUCCESS : Status.FAILURE;
    }

    @Override
    protected String explain() {
        return Objects.requireNonNull(view).words() + (timedOut ? " after " + timer.lengthSeconds() + " s" : "");
    }
}
