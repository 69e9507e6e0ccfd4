package dev.tiller.pntos.lcm;

import dev.tiller.blackboard.BusyException;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.TransportPlugin;
import dev.tiller.pntos.aspn.AspnMessage;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Live LCM, over {@code udpm://GROUP:PORT} or {@code tcpq://HOST:PORT}. It takes in the channels that the groups
 * {@code sensors/NAME} name and the operator's commands, and sends ASPN measurements and {@link MissionStatus}. A lost
 * connection is retried for as long as the run lasts; the group {@code transport} says how it stands.
 */
public final class LcmNetworkTransport implements TransportPlugin {
    private final LcmUrl url;
    private final LcmSettings settings;
    private final Function<Command, Reply> obey;
    private @Nullable Mediator mediator;
    private volatile @Nullable Session session;

    /**
     * Checks the address, and opens nothing yet.
     *
     * @param obey carries out a command, on the receiving thread
     * @throws dev.tiller.blackboard.input.InputException if the address is not one of the two forms
     */
    public LcmNetworkTransport(String url, LcmSettings settings, Function<Command, Reply> obey) {
        this.url = LcmUrl.parse(url);
        this.settings = settings;
        this.obey = obey;
    }

    @Override
    public String identifier() {
        return "lcm";
    }

    @Override
    public void initPlugin(@Nullable String resources, Mediator mediator) {
        this.mediator = mediator;
    }

    @Override
    public void startListening() {
        if (session == null) {
            session = new Session(Objects.requireNonNull(mediator, "initPlugin comes first"));
            session.start();
        }
        session.listening = true;
    }

    /** Stops taking messages in. The link stays up until shutdown, so that the mission's last status still leaves. */
    @Override
    public void stopListening() {
        Session current = session;
        if (current != null) {
            current.listening = false;
        }
    }

    /** A status needs no channel. A measurement without one, and a payload of any other type, is not sent. */
    @Override
    public void broadcast(Message message, @Nullable String channel) {
        Session current = session;
        if (current == null) {
            return;
        }
        if (message.payload() instanceof MissionStatus status) {
            current.connection.publish(channel == null ? settings.statusChannel() : channel, status.encode());
        } else if (channel != null && AspnCodec.canEncode(message.payload())) {
            LcmSettings.checkChannel(channel);
            current.connection.publish(channel, AspnCodec.encode((AspnMessage) message.payload()));
        }
    }

    @Override
    public void shutdownPlugin() {
        Session current = session;
        session = null;
        if (current != null) {
            current.close();
        }
    }

    private final class Session implements Connection.Listener {
        private final Mediator system;
        private final Intake intake;
        private final Connection connection;
        private final ScheduledExecutorService reporter = Executors.newSingleThreadScheduledExecutor();
        private volatile boolean listening = true;
        private volatile boolean connected;
        private boolean everConnected;
        private @Nullable Boolean reportedConnected;

        Session(Mediator system) {
            this.system = system;
            intake = new Intake(system);
            Set<String> channels = new HashSet<>(intake.channels());
            channels.forEach(LcmSettings::checkChannel);
            if (!settings.commandChannel().isEmpty()) {
                channels.add(settings.commandChannel());
            }
            connection = new Connection(url, Link.Subscription.to(channels), this);
        }

        void start() {
            connection.start();
            var unused = reporter.scheduleWithFixedDelay(this::report, 0, 250, TimeUnit.MILLISECONDS);
        }

        void close() {
            reporter.shutdown();
            connection.close();
            report();
        }

        private synchronized void report() {
            try {
                intake.publishCounts();
                Boolean now = connected;
                if (!now.equals(reportedConnected)) {
                    try (KeyValueStore store = system.registry().batchStart("transport")) {
                        store.set("connected", now);
                    }
                    reportedConnected = now;
                }
            } catch (BusyException busy) {
                system.log(LoggingLevel.DEBUG, "The counts wait for the next report: " + busy.getMessage());
            }
        }

        @Override
        public void message(String channel, ByteBuffer payload) {
            if (listening && channel.equals(settings.commandChannel())) {
                try {
                    connection.publish(
                            settings.replyChannel(),
                            obey.apply(Command.decode(payload)).encode());
                } catch (MalformedMessageException malformed) {
                    intake.refuse(Intake.Count.MALFORMED, channel, "Refused a command: " + malformed.getMessage());
                }
            } else if (listening) {
                intake.take(channel, payload, Runnable::run);
            }
        }

        @Override
        public void refused(String cause) {
            intake.refuse(Intake.Count.MALFORMED, "", "Refused " + cause);
        }

        @Override
        public void connected() {
            intake.add(Intake.Count.RECONNECTS, everConnected ? 1 : 0);
            everConnected = true;
            connected = true;
            system.log(LoggingLevel.INFO, "Listening on " + url.text() + ".");
        }

        @Override
        public void lost(String warning) {
            connected = false;
            system.log(LoggingLevel.WARN, warning + " Trying again.");
        }

        @Override
        public void unsent() {
            intake.add(Intake.Count.UNSENT, 1);
        }
    }
}
