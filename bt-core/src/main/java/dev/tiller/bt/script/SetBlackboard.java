package dev.tiller.bt.script;

import dev.tiller.bt.Leaf;
import dev.tiller.bt.Port;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes literal text to a key, or copies another key with its kind. */
final class SetBlackboard extends Leaf {
    private final Scripting scripting;
    private final Value register = new Value();
    private @Nullable Operand source;
    private @Nullable Variable target;

    SetBlackboard(Scripting scripting) {
        this.scripting = scripting;
        declare(Ports.required("value", Object.class, "Text to write, or a {key} to copy."));
        declare(new Port("output_key", Port.Direction.INOUT, Object.class, "The key to write.", null, true));
    }

    @Override
    protected void wire(Wiring wiring) {
        String value = attribute("value");
        String key = attribute("output_key");
        if (value == null || key == null) {
            return;
        }
        Variable written = Variable.named("output_key", key, wiring, scripting).forWriting();
        target = written;
        source = new Operand("value", value, wiring, scripting);
        if (source.variable() == null) {
            wiring.afterwards(() -> Ports.fits("value", value, written, wiring));
        }
    }

    @Override
    protected Status update(Tick tick) {
        Value value = Objects.requireNonNull(source).read();
        if (value == null) {
            return Status.FAILURE;
        }
        register.set(value);
        Objects.requireNonNull(target).write(register);
        return Status.SUCCESS;
    }

    @Override
    protected String explain() {
        return status() == Status.FAILURE ? source + " has no value to copy" : "";
    }
}
