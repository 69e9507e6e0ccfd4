package dev.tiller.bt.script;

import dev.tiller.bt.Leaf;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code Script}: runs its code and succeeds. */
final class ScriptAction extends Leaf {
    private final Scripting scripting;
    private @Nullable Script script;

    ScriptAction(Scripting scripting) {
        this.scripting = scripting;
        declare(Ports.required("code", String.class, "The statements to run, split by semicolons."));
    }

    @Override
    protected void wire(Wiring wiring) {
        script = scripting.compile("code", attribute("code"), wiring);
    }

    @Override
    protected Status update(Tick tick) {
        Objects.requireNonNull(script).run();
        return Status.SUCCESS;
    }
}
