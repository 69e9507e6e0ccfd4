package dev.tiller.pntos.runtime.mission;

import dev.tiller.blackboard.config.Setting;

/** The registry group {@code mission}. */
record MissionSettings(
        @Setting(description = "How often the tree ticks.", unit = "Hz", min = 0.001, max = 10_000, orElse = "10")
        double tickHz,

        @Setting(description = "How often a solution is sent.", unit = "Hz", min = 0.001, max = 10_000, orElse = "1")
        double solutionHz,

        @Setting(description = "The channel of the solutions.", orElse = "/solution/pntos/pva")
        String solutionChannel) {
    long tickNanos() {
        return Math.round(1e9 / tickHz);
    }

    long solutionNanos() {
        return Math.round(1e9 / solutionHz);
    }
}
