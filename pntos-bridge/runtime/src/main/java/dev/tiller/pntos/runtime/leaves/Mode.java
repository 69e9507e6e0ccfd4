package dev.tiller.pntos.runtime.leaves;

import dev.tiller.blackboard.WriteHandle;
import dev.tiller.bt.Input;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;

/** Writes the mode keys when it starts, and again whenever a newer reason turns up. */
final class Mode extends NavigationLeaf<Mode.Handles> {
    /** A reason that is replaced within this time is a step on the way, and not worth a line of its own. */
    private static final long SETTLED_NANOS = 300_000_000;

    private final Input<String> mode = textInput("mode", "The mode's name.");
    private final Input<String> because =
            textInput("because", "The reason: a text, or a key that holds one.").optional();
    private final Input<String> orBecause = textInput(
                    "or_because", "A second key; the one written last gives the reason.")
            .optional();
    private boolean announced;
    private long seen;
    private String reason = "";

    record Handles(WriteHandle<String> mode, WriteHandle<String> reason, ForcedMode forced) {}

    @Override
    Handles connect(Wiring wiring) {
        Keys keys = Keys.of(wiring);
        NavKey.PAUSE.declare(wiring.blackboard(), "");
        return new Handles(keys.textWriter(NavKey.MODE), keys.textWriter(NavKey.MODE_REASON), new ForcedMode(keys));
    }

    @Override
    protected void initialise(Tick tick) {
        announced = false;
    }

    @Override
    protected Status update(Tick tick) {
        ForcedMode forced = keys().forced;
        long written = because.sequence() + orBecause.sequence() + forced.sequence();
        if (!announced || (written != seen && Math.min(newest().ageNanos(), forced.ageNanos()) >= SETTLED_NANOS)) {
            seen = written;
            String why = newestReason();
            if (!announced || !why.equals(reason)) {
                announce(mode.get(), why);
            }
            announced = true;
        }
        return Status.RUNNING;
    }

    private Input<String> newest() {
        return orBecause.ageNanos() < because.ageNanos() ? orBecause : because;
    }

    private String newestReason() {
        Input<String> newest = newest();
        ForcedMode forced = keys().forced;
        if (forced.name().equals(mode.get())) {
            return "the operator forces this mode";
        }
        String why = newest.isSet() ? newest.get() : "no reason has been given yet";
        if (!forced.name().isEmpty()) {
            return "the operator asks for '" + forced.name() + "', which is no mode that the mission can enter now; "
                    + why;
        }
        boolean released = forced.ageNanos() < newest.ageNanos();
        return released ? "the operator left the choice to the mission; " + why : why;
    }

    private void announce(String name, String why) {
        reason = why;
        keys().reason.set(why);
        keys().mode.set(name);
    }

    @Override
    protected void pause() {
        announce("paused", "the operator paused the mission; navigation goes on as " + mode.get());
    }

    @Override
    protected void resume() {
        announce(mode.get(), "the operator resumed the mission");
    }

    @Override
    protected String explain() {
        return reason;
    }
}
