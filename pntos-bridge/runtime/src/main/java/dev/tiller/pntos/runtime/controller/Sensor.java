package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.config.Setting;
import dev.tiller.blackboard.config.Settings;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.Preprocessor;
import dev.tiller.pntos.api.PreprocessorPlugin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One configured sensor: its preprocessors, the times of its latest messages, and its counts. */
final class Sensor {
    private static final int REMEMBERED_TIMES = 32;

    private record Channel(
            @Setting(description = "The channel that the sensor is read from.")
            Optional<String> channel) {}

    final String name;
    final boolean standard;
    final Preprocessor[] chain;
    private final Mediator mediator;
    private final long[] recentNanos = new long[REMEMBERED_TIMES];
    private final long[] refused = new long[Refusal.values().length];
    private final long[] publishedRefused = new long[refused.length];
    private long newestNanos = Long.MIN_VALUE;
    private long accepted;
    private long publishedAccepted;

    private Sensor(String name, List<Preprocessor> chain, Mediator mediator) {
        this.name = name;
        this.chain = chain.toArray(new Preprocessor[0]);
        this.mediator = mediator;
        standard = Sensors.STANDARD.contains(name);
        Arrays.fill(recentNanos, Long.MIN_VALUE);
    }

    /** Makes each sensor that has a channel, by that channel. A misspelt setting is an error in any sensor's group. */
    static Map<String, Sensor> allOf(Blackboard board, List<PreprocessorPlugin> makers, Mediator mediator) {
        Map<String, Sensor> byChannel = new LinkedHashMap<>();
        for (String name : Sensors.names(board)) {
            String group = Sensors.groupOf(name);
            Settings.readPart(board, StandardController.IDENTIFIER, group, Channel.class);
            List<Preprocessor> chain = new ArrayList<>();
            for (PreprocessorPlugin maker : makers) {
                for (String identifier : maker.preprocessorIdentifiers()) {
                    maker.newPreprocessor(identifier, group).ifPresent(chain::add);
                }
            }
            String channel = Settings.read(board, StandardController.IDENTIFIER, group, Channel.class)
                    .channel()
                    .orElse("");
            Sensor other = channel.isEmpty() ? null : byChannel.put(channel, new Sensor(name, chain, mediator));
            if (other != null) {
                throw new InputException(Sensors.channelPath(name) + ": " + channel + " is already the channel of "
                        + other.name + ". Give each sensor its own, so that nothing is fused twice.");
            }
        }
        return byChannel;
    }

    boolean hasSeen(long nanos) {
        return nanos <= newestNanos && Arrays.stream(recentNanos).anyMatch(recent -> recent == nanos);
    }

    boolean hasNewerThan(long nanos) {
        return newestNanos > nanos;
    }

    void accept(long nanos) {
        recentNanos[(int) (accepted++ % REMEMBERED_TIMES)] = nanos;
        newestNanos = Math.max(newestNanos, nanos);
    }

    void refuse(Refusal refusal, String detail) {
        if (refused[refusal.ordinal()]++ == 0) {
            mediator.log(
                    refusal == Refusal.FAILED ? LoggingLevel.ERROR : LoggingLevel.WARN,
                    "Refused a message of " + name + ": " + refusal.because + detail + ". More like it are counted in "
                            + new KeyPath("input/" + name, refusal.key) + ".");
        }
    }

    void publishCounts() {
        if (accepted == publishedAccepted && Arrays.equals(refused, publishedRefused)) {
            return;
        }
        try (KeyValueStore store = mediator.registry().batchStart("input/" + name)) {
            if (accepted != publishedAccepted) {
                store.set("accepted", accepted);
            }
            for (Refusal refusal : Refusal.values()) {
                if (refused[refusal.ordinal()] != publishedRefused[refusal.ordinal()]) {
                    store.set(refusal.key, refused[refusal.ordinal()]);
                }
            }
        }
        publishedAccepted = accepted;
        System.arraycopy(refused, 0, publishedRefused, 0, refused.length);
    }
}
