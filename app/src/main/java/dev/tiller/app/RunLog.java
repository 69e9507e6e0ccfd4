package dev.tiller.app;

import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.LoggingPlugin;
import dev.tiller.pntos.api.Plugin;

/** Takes the run's own words to its listener, and those and all plugins' log lines into the recording. */
final class RunLog implements LoggingPlugin {

    private final RunListener listener;

    RunLog(RunListener listener) {
        this.listener = listener;
    }

    @Override
    public String identifier() {
        return "run";
    }

    void inform(String message) {
        listener.message(message);
        log(getClass(), identifier(), LoggingLevel.INFO, message);
    }

    void warn(String message) {
        listener.message("warning: " + message);
        log(getClass(), identifier(), LoggingLevel.WARN, message);
    }

    @Override
    public synchronized void log(
            Class<? extends Plugin> sourceType, String sourceIdentifier, LoggingLevel level, String message) {}
}
