package dev.tiller.app;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Values;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.UtilityPlugin;
import dev.tiller.pntos.runtime.controller.MissionClock;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Follows {@code /nav/mode} and {@code /nav/mode_reason}, for the terminal, the files and the network. */
final class ModeWatch implements UtilityPlugin {
    private final MissionClock clock;
    private final List<Consumer<ModeChange>> hearers = new ArrayList<>();
    private final Map<String, Double> secondsByMode = new LinkedHashMap<>();
    private @Nullable ModeChange current;

    ModeWatch(MissionClock clock) {
        this.clock = clock;
    }

    @Override
    public String identifier() {
        return "modes";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        Blackboard board = mediator.blackboard();
        board.declare(
                identifier(), Key.of("/nav/mode", String.class), Access.READ, "", "The mode that the mission is in.");
        board.declare(
                identifier(), Key.of("/nav/mode_reason", String.class), Access.READ, "", "Why it entered that mode.");
        try (KeyValueStore nav = mediator.registry().batchStart("nav")) {
            nav.requestNotify(
                    "mode",
                    (group, keys, store) -> store.get("mode")
                            .ifPresent(mode -> entered(
                                    Values.text(mode),
                                    store.get("mode_reason").map(Values::text).orElse(""))));
        }
    }

    void onChange(Consumer<ModeChange> hearer) {
        hearers.add(hearer);
    }

    synchronized Map<String, Double> secondsByMode() {
        Map<String, Double> seconds = new LinkedHashMap<>(secondsByMode);
        addCurrentTo(seconds);
        return seconds;
    }

    private synchronized void entered(String mode, String reason) {
        if (current == null || !current.mode().equals(mode) || !current.reason().equals(reason)) {
            addCurrentTo(secondsByMode);
            ModeChange change = new ModeChange(clock.elapsedSeconds(), mode, reason);
            current = change;
            hearers.forEach(hearer -> hearer.accept(change));
        }
    }

    private void addCurrentTo(Map<String, Double> seconds) {
        if (current != null) {
            seconds.merge(current.mode(), clock.elapsedSeconds() - current.timeS(), Double::sum);
        }
    }
}
