package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.MessageStreamConfig;
import dev.tiller.pntos.api.OrchestrationPlugin;
import dev.tiller.pntos.api.Plugin;
import dev.tiller.pntos.api.TransportPlugin;
import dev.tiller.pntos.aspn.AspnMessage;
import dev.tiller.pntos.aspn.Barometer;
import dev.tiller.pntos.aspn.Header;
import dev.tiller.pntos.aspn.Imu;
import dev.tiller.pntos.aspn.Vector3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A controller with a scripted transport, and an orchestration that notes what it is given. */
final class Rig implements OrchestrationPlugin, TimedPlugin {
    static final long START_NANOS = 1_700_000_000_000_000_000L;

    final Blackboard board = new Blackboard();
    final MissionClock clock = new MissionClock();
    final List<String> delivered = new ArrayList<>();
    final List<String> deliveredAndSteps = new ArrayList<>();
    final List<String> log = new ArrayList<>();
    final List<Plugin> others = new ArrayList<>();
    Consumer<MessageStreamConfig> wishes = streams -> {};
    Consumer<Message> onMessage = message -> {};
    double finishAtS = Double.POSITIVE_INFINITY;

    Rig(String... settings) {
        Configuration configuration =
                new Configuration().set("/sensors/imu/channel=i").set("/sensors/baro/channel=b");
        List.of(settings).forEach(configuration::set);
        configuration.applyTo(board);
    }

    static long nanosAt(double seconds) {
        return START_NANOS + Math.round(seconds * 1000) * 1_000_000L;
    }

    static Message imu(double seconds) {
        return new Message(new Imu(Header.NONE, nanosAt(seconds), Imu.Kind.SAMPLED, Vector3.ZERO, Vector3.ZERO), "i");
    }

    static Message baro(double seconds) {
        return new Message(new Barometer(Header.NONE, nanosAt(seconds), 1e5, 1), "b");
    }

    Rig play(Message... messages) {
        return run(Pace.FULL_SPEED, mediator -> List.of(messages).forEach(mediator::processMessage));
    }

    Rig run(Pace pace, Consumer<Mediator> listening) {
        List<Plugin> plugins = new ArrayList<>(others);
        plugins.addAll(List.of(
                this, new Script(listening), new BlackboardRegistryPlugin(board), new ConsoleLoggingPlugin(log::add)));
        new StandardController(clock, pace).takeControl(plugins, Map.of(), null);
        return this;
    }

    Object count(String path) {
        return board.peek("/input/" + path).orElse(0L);
    }

    @Override
    public String identifier() {
        return "rig";
    }

    @Override
    public long step(long nanos) {
        deliveredAndSteps.add("step" + (nanos - START_NANOS) / 1e9);
        return clock.elapsedSeconds() >= finishAtS ? FINISHED : clock.nextMultipleOf(500_000_000L);
    }

    @Override
    public void initOrchestration(List<Plugin> plugins, MessageStreamConfig streams) {
        wishes.accept(streams);
    }

    @Override
    public void processMessage(Message message, boolean sequenced) {
        onMessage.accept(message);
        long nanos = ((AspnMessage) message.payload()).timeNanos();
        String note = (sequenced ? "~" : "") + message.source() + (nanos - START_NANOS) / 1e9;
        delivered.add(note);
        deliveredAndSteps.add(note);
    }

    @Override
    public List<String> filterDescriptions() {
        return List.of();
    }

    @Override
    public List<Optional<Message>> requestSolutions(List<Long> timesNanos, @Nullable String filterDescription) {
        return List.of(Optional.empty());
    }

    private static final class Script implements TransportPlugin {
        private final Consumer<Mediator> listening;
        private @Nullable Mediator mediator;

        Script(Consumer<Mediator> listening) {
            this.listening = listening;
        }

        @Override
        public String identifier() {
            return "script";
        }

        @Override
        public void initPlugin(@Nullable String resources, Mediator mediator) {
            this.mediator = mediator;
        }

        @Override
        public void startListening() {
            listening.accept(mediator);
        }

        @Override
        public void stopListening() {}

        @Override
        public void broadcast(Message message, @Nullable String channel) {}
    }
}
