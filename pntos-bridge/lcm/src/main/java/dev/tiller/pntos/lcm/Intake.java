package dev.tiller.pntos.lcm;

import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.Registry;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.aspn.AspnMessage;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Consumer;

/** What both transports do with a message's bytes: decode those of the sensors, and count what goes no further. */
final class Intake {
    /** Each is a key of the group {@code transport}, written once it is above zero. */
    enum Count {
        MALFORMED,
        UNKNOWN_TYPE,
        DAMAGED_BYTES,
        RECONNECTS,
        UNSENT
    }

    /** Not a lambda, which costs a call into the JVM each time without the optimising compiler. */
    private record Delivery(Mediator mediator, Message message) implements Runnable {
        @Override
        public void run() {
            mediator.processMessage(message);
        }
    }

    private final Mediator mediator;
    /** Each name to itself as configured: passing that object on lets the later look-ups compare by identity. */
    private final Map<String, String> channels = new HashMap<>();

    private final AtomicLongArray counts = new AtomicLongArray(Count.values().length);
    private final long[] published = new long[counts.length()];
    private final Set<String> warnedOf = ConcurrentHashMap.newKeySet();

    /** Reads the channels that the groups {@code sensors/NAME} name. */
    Intake(Mediator mediator) {
        this.mediator = mediator;
        Registry registry = mediator.registry();
        for (String group : registry.groups()) {
            if (group.startsWith("sensors/")) {
                try (KeyValueStore sensor = registry.batchStart(group)) {
                    sensor.get("channel", String.class)
                            .filter(name -> !name.isEmpty())
                            .ifPresent(name -> channels.put(name, name));
                }
            }
        }
    }

    Set<String> channels() {
        return channels.keySet();
    }

    /** Decodes now, and hands {@code work} what is to be done about the message, if anything. Any thread may call it. */
    void take(String channel, ByteBuffer payload, Consumer<Runnable> work) {
        String configured = channels.get(channel);
        if (configured == null) {
            if (!AspnType.isKnown(payload)) {
                work.accept(() -> add(Count.UNKNOWN_TYPE, 1));
            }
            return;
        }
        try {
            Optional<AspnMessage> measurement = AspnCodec.decode(payload);
            if (measurement.isPresent()) {
                work.accept(new Delivery(mediator, new Message(measurement.get(), configured)));
            } else {
                String warning = "Skipped a message on " + channel + ": its type is not known";
                work.accept(() -> refuse(Count.UNKNOWN_TYPE, channel, warning));
            }
        } catch (MalformedMessageException malformed) {
            String warning = "Refused a message on " + channel + ": " + malformed.getMessage();
            work.accept(() -> refuse(Count.MALFORMED, channel, warning));
        }
    }

    /** Counts a loss, and warns of the first of its kind in its place. */
    void refuse(Count kind, String place, String warning) {
        add(kind, 1);
        if (warnedOf.add(kind + place)) {
            mediator.log(LoggingLevel.WARN, warning + ". More like it are counted in /transport/" + keyOf(kind) + ".");
        }
    }

    void add(Count kind, long more) {
        counts.addAndGet(kind.ordinal(), more);
    }

    synchronized void publishCounts() {
        for (Count kind : Count.values()) {
            long count = counts.get(kind.ordinal());
            if (count != published[kind.ordinal()]) {
                try (KeyValueStore store = mediator.registry().batchStart("transport")) {
                    store.set(keyOf(kind), count);
                }
                published[kind.ordinal()] = count;
            }
        }
    }

    private static String keyOf(Count kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
