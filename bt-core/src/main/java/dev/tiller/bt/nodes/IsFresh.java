package dev.tiller.bt.nodes;

import dev.tiller.bt.Condition;
import dev.tiller.bt.Input;
import dev.tiller.bt.RealInput;
import dev.tiller.bt.Tick;

/** Succeeds while a key's last write, even of an equal value, is younger than a limit. */
final class IsFresh extends Condition {
    private final Input<Object> key =
            input("key", Object.class, "The key to look at, in braces.").keyOnly();
    private final RealInput maxAgeSeconds = realInput(
                    "max_age_s", "The age in mission time at which it stops being fresh.")
            .atLeast(0);
    private boolean written;
    private double ageSeconds;
    private double limitSeconds;

    @Override
    protected boolean test(Tick tick) {
        written = key.isSet();
        limitSeconds = maxAgeSeconds.get();
        ageSeconds = written ? key.ageNanos() / 1e9 : 0;
        return written && ageSeconds < limitSeconds;
    }

    @Override
    protected String explain() {
        String path = boundKeys().get(key.name());
        return written
                ? path + " is " + Phrases.seconds(ageSeconds) + " old, limit " + Phrases.seconds(limitSeconds)
                : path + " has no value";
    }
}
