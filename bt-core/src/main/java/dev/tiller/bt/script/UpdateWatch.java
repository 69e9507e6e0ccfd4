package dev.tiller.bt.script;

import dev.tiller.bt.Port;
import dev.tiller.bt.State;
import dev.tiller.bt.Wiring;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells whether a key was written since the last look, even with an equal value. */
final class UpdateWatch {
    static final Port ENTRY = Ports.required("entry", Object.class, "The key to watch, with or without braces.");

    private final Scripting scripting;
    private @Nullable Variable key;
    private long seenSequence;
    private boolean updated;

    UpdateWatch(Scripting scripting) {
        this.scripting = scripting;
    }

    void wire(@Nullable String entry, Wiring wiring) {
        if (entry != null) {
            key = Variable.named(ENTRY.name(), entry, wiring, scripting).forReading();
        }
    }

    boolean look() {
        Variable watched = Objects.requireNonNull(key);
        updated = watched.isUnknown() ? watched.guess(" was written") : hasUnseenWrite(watched);
        seenSequence = watched.handle().sequence();
        return updated;
    }

    /** Sequence numbers only grow, so the state holds just whether a write is waiting to be seen. */
    void keep(State state) {
        Variable watched = Objects.requireNonNull(key);
        boolean unseen = state.always(!watched.isUnknown() && hasUnseenWrite(watched));
        seenSequence = unseen ? -1 : watched.handle().sequence();
    }

    String reason() {
        return Objects.requireNonNull(key).path() + (updated ? " was" : " was not") + " written since the last look";
    }

    private boolean hasUnseenWrite(Variable watched) {
        return watched.handle().exists() && watched.handle().sequence() != seenSequence;
    }
}
