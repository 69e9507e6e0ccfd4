package dev.tiller.app;

import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.PlatformIntegrationPlugin;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.TransportPlugin;
import dev.tiller.pntos.aspn.Pva;
import dev.tiller.pntos.runtime.controller.MissionClock;
import dev.tiller.pntos.runtime.controller.TimedPlugin;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The run's own seat among the plugins. It is handed control when all others have declared their keys and before the
 * first tick, it receives the solutions, and it is shut down straight after the tree.
 */
final class Steward implements PlatformIntegrationPlugin, TransportPlugin, TimedPlugin {
    private static final long PROGRESS_PERIOD_NANOS = 1_000_000_000L;

    private final Runnable beforeFirstTick;
    private final Outputs outputs;
    private final Feed feed;
    private final MissionClock clock;
    private final RunListener listener;
    private long solutions;

    Steward(Runnable beforeFirstTick, Outputs outputs, Feed feed, MissionClock clock, RunListener listener) {
        this.beforeFirstTick = beforeFirstTick;
        this.outputs = outputs;
        this.feed = feed;
        this.clock = clock;
        this.listener = listener;
    }

    @Override
    public String identifier() {
        return "output";
    }

    @Override
    public void takeControl(List<Plugin> plugins, Map<String, String> resources, @Nullable String initialConfig) {
        beforeFirstTick.run();
    }

    @Override
    public long step(long nanos) {
        if (nanos == clock.startNanos()) {
            outputs.startClock();
        }
        listener.progress(clock.elapsedSeconds(), feed.progress());
        return clock.nextMultipleOf(PROGRESS_PERIOD_NANOS);
    }

    @Override
    public void startListening() {}

    @Override
    public void stopListening() {}

    @Override
    public void broadcast(Message message, @Nullable String channel) {
        if (channel != null && message.payload() instanceof Pva solution) {
            solutions++;
            outputs.add(solution, channel);
            listener.solution(solution);
        }
    }

    long solutions() {
        return solutions;
    }

    @Override
    public void shutdownPlugin() {
        outputs.endRecording();
    }
}
