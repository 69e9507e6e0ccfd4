package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.config.Setting;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.LoggingPlugin;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.Plugin;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Prints log lines as {@code warning: plugin: words}, down to the level in the setting {@code /logging/level}. */
public final class ConsoleLoggingPlugin implements LoggingPlugin {
    private record Options(
            @Setting(description = "The least grave lines to print: ERROR, WARN, INFO or DEBUG.", orElse = "INFO")
            LoggingLevel level) {}

    private final Consumer<String> lines;
    private volatile LoggingLevel least = LoggingLevel.INFO;

    /** Each line goes to {@code lines}, on the thread that logged it. */
    public ConsoleLoggingPlugin(Consumer<String> lines) {
        this.lines = lines;
    }

    @Override
    public String identifier() {
        return "console";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        least = Settings.read(mediator.registry(), "logging", Options.class).level();
    }

    @Override
    public void log(Class<? extends Plugin> sourceType, String sourceIdentifier, LoggingLevel level, String message) {
        if (level.compareTo(least) <= 0) {
            String gravity = switch (level) {
                case ERROR -> "error: ";
                case WARN -> "warning: ";
                case INFO -> "";
                case DEBUG -> "debug: ";
            };
            lines.accept(gravity + sourceIdentifier + ": " + message);
        }
    }
}
