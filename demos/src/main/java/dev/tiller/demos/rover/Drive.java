package dev.tiller.demos.rover;

import static dev.tiller.bt.Status.RUNNING;
import static dev.tiller.bt.Status.SUCCESS;
import static dev.tiller.bt.nodes.Decorators.claim;

import dev.tiller.bt.Leaf;
import dev.tiller.bt.Outcome;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.RealOutput;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Timer;

/** Drives a distance by dead reckoning, and stops the wheels however that ends. */
final class Drive extends Leaf {
    private final RealInput metres = realInput("metres", "How far to go.").atLeast(0);
    private final RealInput speed = realInput("speed_mps", "How fast.", 0.5).atLeast(0);
    private final RealOutput wheels = realOutput("wheels", "Commanded speed.").byDefault("{/wheels_mps}");
    private final Timer timer = timer();

    Drive() {
        claim("wheels");
    }

    @Override
    protected void initialise(Tick tick) {
        timer.startSeconds(tick, metres.get() / speed.get());
        wheels.set(speed.get());
    }

    @Override
    protected Status update(Tick tick) {
        return timer.expired(tick) ? SUCCESS : RUNNING;
    }

    @Override
    protected void terminate(Outcome outcome) {
        wheels.set(0);
    }

    @Override
    protected String explain() {
        return timer.elapsedSeconds() + " s of " + timer.lengthSeconds() + " s";
    }
}
