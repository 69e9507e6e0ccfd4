package dev.tiller.bt.recording;

import java.util.List;

/**
 * What a replay found.
 *
 * @param tick the first tick that differs, or else the last tick of all
 * @param nanos that tick's time since the run's first message
 * @param differences how that tick's root status and writes differ from the recorded ones; empty if every tick matched
 */
public record ReplayResult(long tick, long nanos, List<String> differences) {
    /** Keeps its own copy of the list. */
    public ReplayResult {
        differences = List.copyOf(differences);
    }

    /** Whether every tick gave the recorded root status and writes. */
    public boolean matches() {
        return differences.isEmpty();
    }

    /** The result in words, on several lines if there are differences. */
    @Override
    public String toString() {
        if (matches()) {
            return "All " + tick + " ticks match the recording, to " + Seconds.spoken(nanos) + ".";
        }
        return "Tick " + tick + ", at " + Seconds.spoken(nanos) + ", is the first that differs:\n  "
                + String.join("\n  ", differences)
                + "\nThe replay stops here: later inputs followed from the recorded decisions, not from these.";
    }
}
