package dev.tiller.app;

import dev.tiller.bt.recording.Recorder;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.LoggingPlugin;
import dev.tiller.pntos.api.Plugin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes the run's own words to its listener, and those and all plugins' log lines into the recording. */
final class RunLog implements LoggingPlugin {
    private static final int MOST_EARLY_LINES = 1000;

    private final RunListener listener;
    private final List<Consumer<Recorder>> early = new ArrayList<>();
    private @Nullable Recorder recorder;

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

    /** What was said before the recording began is put at its start. */
    synchronized void recordIn(Recorder started) {
        early.forEach(line -> line.accept(started));
        early.clear();
        recorder = started;
    }

    synchronized void stopRecording() {
        recorder = null;
    }

    @Override
    public synchronized void log(
            Class<? extends Plugin> sourceType, String sourceIdentifier, LoggingLevel level, String message) {
        Consumer<Recorder> line = into -> into.log(level.name(), sourceIdentifier, message);
        if (recorder != null) {
            line.accept(recorder);
        } else if (early.size() < MOST_EARLY_LINES) {
            early.add(line);
        }
    }
}
