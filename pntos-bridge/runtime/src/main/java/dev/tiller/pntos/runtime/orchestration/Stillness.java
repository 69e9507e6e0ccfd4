package dev.tiller.pntos.runtime.orchestration;

import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Registry;
import dev.tiller.pntos.runtime.orchestration.internal.NavKey;

/** Holds each half second against the mission's limits for a standstill, and shows the figures that it went by. */
final class Stillness {
    private static final long NEWS_NANOS = 10_000_000_000L;

    private final Registry registry;
    private final Source source;
    private long nextNanos = Long.MIN_VALUE;
    private boolean wasQuiet;

    Stillness(Registry registry, Source source) {
        this.registry = registry;
        this.source = source;
    }

    boolean isQuiet(ImuFeed feed, Navigator navigator, long nanos) {
        if (!source.isOn() || !feed.knowsShake()) {
            return false;
        }
        Commands limits = source.commands;
        double shake = feed.shakeMps2();
        double turnShake = feed.turnShakeRadps();
        boolean quiet = shake <= limits.real(NavKey.MAX_SHAKE, 0)
                && turnShake <= limits.real(NavKey.MAX_TURN_SHAKE, 0)
                && navigator.mayBeStill(limits.real(NavKey.MAX_SPEED, 0), limits.real(NavKey.MAX_ACCELERATION, 0));
        if (quiet != wasQuiet || nanos >= nextNanos) {
            wasQuiet = quiet;
            nextNanos = nanos + NEWS_NANOS;
            try (KeyValueStore status = registry.batchStart(NavKey.SHAKE.group())) {
                status.set(NavKey.SHAKE.key(), Shown.brief(shake));
                status.set(NavKey.TURN_SHAKE.key(), Shown.brief(turnShake * 10) / 10);
            }
        }
        return quiet;
    }
}
