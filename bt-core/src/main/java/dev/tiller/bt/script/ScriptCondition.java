package dev.tiller.bt.script;

import dev.tiller.bt.Condition;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Succeeds if its expression is true. */
final class ScriptCondition extends Condition {
    private final Scripting scripting;
    private @Nullable Script script;

    ScriptCondition(Scripting scripting) {
        this.scripting = scripting;
        declare(Ports.required("code", String.class, "The expression to test. Zero is false."));
    }

    @Override
    protected void wire(Wiring wiring) {
        script = scripting.compile("code", attribute("code"), wiring);
    }

    @Override
    protected boolean test(Tick tick) {
        return Objects.requireNonNull(script).test();
    }

    @Override
    protected String explain() {
        return script == null ? "" : script.reason();
    }
}
