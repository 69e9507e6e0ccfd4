package dev.tiller.bt.script;

import dev.tiller.bt.Decorator;
import dev.tiller.bt.Input;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Starts its child only if an expression is true, and does not ask again while the child runs. */
final class Precondition extends Decorator {
    private final Scripting scripting;
    private final Input<Status> otherwise;
    private @Nullable Script script;
    private boolean refused;

    Precondition(Scripting scripting) {
        this.scripting = scripting;
        declare(Ports.required("if", String.class, "The expression that must be true."));
        otherwise = input("else", Status.class, "The answer when it is false.").byDefault("FAILURE");
    }

    @Override
    protected void wire(Wiring wiring) {
        script = scripting.compile("if", attribute("if"), wiring);
    }

    @Override
    protected Status update(Tick tick) {
        refused = !child().isRunning() && !Objects.requireNonNull(script).test();
        return refused ? otherwise.get() : tickChild(tick);
    }

    @Override
    protected String explain() {
        String childReason = refused ? "" : super.explain();
        return childReason.isEmpty() && script != null ? script.reason() : childReason;
    }
}
