package dev.tiller.bt.script;

import dev.tiller.bt.Leaf;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Removes a key's live value. A permanent value stays saved. */
final class UnsetBlackboard extends Leaf {
    private final Scripting scripting;
    private @Nullable Variable target;

    UnsetBlackboard(Scripting scripting) {
        this.scripting = scripting;
        declare(Ports.required("key", String.class, "The key whose value is removed."));
    }

    @Override
    protected void wire(Wiring wiring) {
        String key = attribute("key");
        if (key != null) {
            target = Variable.named("key", key, wiring, scripting).forWriting();
        }
    }

    @Override
    protected Status update(Tick tick) {
        Objects.requireNonNull(target).unset();
        return Status.SUCCESS;
    }
}
