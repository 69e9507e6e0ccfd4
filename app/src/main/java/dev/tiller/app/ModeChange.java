package dev.tiller.app;

/**
 * What a mission wrote to {@code /nav/mode} and {@code /nav/mode_reason}: one row of {@code modes.csv}.
 *
 * @param timeS seconds since the run's first message
 * @param mode the mode entered
 * @param reason why, in the mission's words
 */
public record ModeChange(double timeS, String mode, String reason) {}
