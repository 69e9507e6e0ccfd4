package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.config.Setting;

/** The registry group {@code controller}. */
record ControllerSettings(
        @Setting(
                description = "A message further ahead of mission time is refused, unless those after it agree.",
                unit = "s",
                min = 0.001,
                max = 1e9,
                orElse = "2")
        double maxAheadS,

        @Setting(
                description = "A message further behind the newest one is refused.",
                unit = "s",
                min = 0,
                max = 1e9,
                orElse = "10")
        double maxBehindS,

        @Setting(
                description = "How long sequenced messages are held for sorting.",
                unit = "s",
                min = 0,
                max = 60,
                orElse = "0.5")
        double sequenceDelayS,

        @Setting(
                description = "Live, how long messages may be silent before the wall clock moves mission time.",
                unit = "s",
                min = 0,
                max = 3600,
                orElse = "0.5")
        double silenceS,

        @Setting(
                description = "Live, how many messages may wait; more are dropped and counted.",
                min = 1,
                max = 1_000_000,
                orElse = "16384")
        int queueLength) {
    static long nanos(double seconds) {
        return Math.round(seconds * 1e9);
    }
}
