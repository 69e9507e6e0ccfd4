package dev.tiller.pntos.lcm;

import dev.tiller.pntos.aspn.AspnMessage;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Finds out which channels a log or a network carries, and what is on each. Any thread may ask what it has found. */
public final class ChannelSurvey implements AutoCloseable {
    private static final int MOST_CHANNELS = 1000;

    private final Map<String, Optional<AspnMessage>> samples = new ConcurrentHashMap<>();
    private Optional<Connection> connection = Optional.empty();

    private ChannelSurvey() {}

    /**
     * Reads a log to its end, or until a channel that is {@code enough} has yielded a measurement.
     *
     * @throws dev.tiller.blackboard.input.InputException if the file is not an LCM event log
     */
    public static ChannelSurvey ofLog(Path log, Predicate<String> enough) {
        ChannelSurvey survey = new ChannelSurvey();
        try (LogReader reader = LogReader.open(log, damage -> {})) {
            while (reader.next()) {
                if (survey.sample(reader.channel(), reader.payload()) && enough.test(reader.channel())) {
                    break;
                }
            }
        }
        return survey;
    }

    /** Listens to every channel of a network, in the background, until closed; and warns while it cannot. */
    public static ChannelSurvey ofNetwork(String url, Consumer<String> warnings) {
        ChannelSurvey survey = new ChannelSurvey();
        Link.Subscription all = new Link.Subscription(channel -> true, ".*");
        survey.connection = Optional.of(new Connection(LcmUrl.parse(url), all, new Connection.Listener() {
            @Override
            public void message(String channel, ByteBuffer payload) {
                survey.sample(channel, payload);
            }

            @Override
            public void lost(String warning) {
                warnings.accept(warning);
            }
        }));
        survey.connection.get().start();
        return survey;
    }

    /** Each channel so far, with its first whole measurement, or none if it has carried only other things. */
    public SortedMap<String, Optional<AspnMessage>> channels() {
        return Collections.unmodifiableSortedMap(new TreeMap<>(samples));
    }

    @Override
    public void close() {
        connection.ifPresent(Connection::close);
    }

    /** True if this is the channel's first measurement. */
    private boolean sample(String channel, ByteBuffer payload) {
        Optional<AspnMessage> sample = samples.getOrDefault(channel, Optional.empty());
        if (sample.isPresent() || samples.size() >= MOST_CHANNELS) {
            return false;
        }
        try {
            sample = AspnCodec.decode(payload);
        } catch (MalformedMessageException malformed) {
            sample = Optional.empty();
        }
        samples.put(channel, sample);
        return sample.isPresent();
    }
}
