package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Values;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import dev.tiller.pntos.cyphal.internal.keys.Reply;
import dev.tiller.pntos.cyphal.internal.keys.Request;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.node.PeerTracker;
import dev.tiller.pntos.cyphal.internal.uavcan.Command;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterAccess;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterValue;
import dev.tiller.pntos.cyphal.internal.uavcan.Utf8;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Carries out what leaves ask for under {@code /cyphal/requests}, and answers under {@code /cyphal/replies}. */
final class Errands {
    private static final Duration ACCESS_LIMIT = Duration.ofSeconds(1);
    private static final Duration RETRY_PAUSE = Duration.ofMillis(100);

    private final Network network;
    private final Blackboard board;
    private final Roster roster;
    /** What each leaf waits for. A request that is withdrawn or replaced is dropped at its next step. */
    private final Map<String, Request> wanted = new ConcurrentHashMap<>();

    private Errands(Network network, Blackboard board, Roster roster) {
        this.network = network;
        this.board = board;
        this.roster = roster;
    }

    /** Gives what ends its subscription to the blackboard. */
    static Runnable start(Network network, Blackboard board, Roster roster) {
        Errands errands = new Errands(network, board, roster);
        return GroupWatch.start(board, CyphalKeys.REQUESTS, (group, leaves, values) -> {
            for (String leaf : leaves) {
                errands.take(
                        leaf,
                        values.get(leaf)
                                .map(value -> Values.convert(value, Request.class))
                                .orElse(null));
            }
        });
    }

    private void take(String leaf, @Nullable Request request) {
        if (request == null) {
            wanted.remove(leaf);
        } else {
            wanted.put(leaf, request);
            new Errand(leaf, request).begin();
        }
    }

    /** One request, in steps on the loop. */
    private final class Errand {
        private final String leaf;
        private final Request request;

        Errand(String leaf, Request request) {
            this.leaf = leaf;
            this.request = request;
        }

        void begin() {
            step(
                    Duration.ZERO,
                    switch (request.operation()) {
                        case READ ->
                            () -> access(
                                    new RegisterValue.None(),
                                    found -> answer(RegisterValues.plain(found.value(), false)));
                        case WRITE -> () -> access(new RegisterValue.None(), this::write);
                        case COMMAND -> this::command;
                    });
        }

        private void step(Duration delay, Runnable work) {
            network.loop().after(delay, () -> {
                try {
                    if (request.equals(wanted.get(leaf))) {
                        work.run();
                    }
                } catch (IllegalArgumentException e) {
                    reply(false, Utf8.printable(String.valueOf(e.getMessage())));
                }
            });
        }

        /** Asking twice does no harm, so it is asked until it is answered or the leaf gives up. */
        @SuppressWarnings("FutureReturnValueIgnored") // Both outcomes lead to a next step.
        private void access(RegisterValue value, Consumer<RegisterAccess.Reading> then) {
            network.call(
                            RegisterAccess.SERVICE,
                            request.nodeId(),
                            new RegisterAccess(request.name(), value),
                            ACCESS_LIMIT)
                    .whenComplete((reading, failure) -> {
                        if (failure != null) {
                            step(RETRY_PAUSE, () -> access(value, then));
                        } else if (reading.value() instanceof RegisterValue.None) {
                            step(Duration.ZERO, () -> reply(false, "it has no such register"));
                        } else {
                            step(Duration.ZERO, () -> then.accept(reading));
                        }
                    });
        }

        /** Nodes need not convert, so the value goes in the register's own type. The answer shows if it was taken. */
        private void write(RegisterAccess.Reading before) {
            RegisterValue value = before.value() instanceof RegisterValue.Bytes
                    ? new RegisterValue.Bytes(
                            HexFormat.of().formatHex(HexFormat.of().parseHex(request.value())))
                    : RegisterValues.fitted(request.value(), before.value(), false);
            if (value instanceof RegisterValue.Numbers numbers
                    && !numbers.kind().isReal()
                    && !RegisterValues.isWhole(request.value())) {
                throw new IllegalArgumentException("a fraction does not fit " + value.typeName());
            }
            if (!before.mutable() && !value.equals(before.value())) {
                throw new IllegalArgumentException("the register can only be read");
            }
            access(value, after -> {
                if (!after.value().equals(value)) {
                    throw new IllegalArgumentException(
                            "the node kept " + Values.text(RegisterValues.plain(after.value(), false)));
                }
                answer("");
            });
        }

        /** A command is sent once: the node may have obeyed even if its answer is lost. */
        @SuppressWarnings("FutureReturnValueIgnored") // Without an answer the leaf's own time runs out.
        private void command() {
            int code = Command.codeOf(request.name());
            long uptimeSeconds = roster.uptimeSeconds(request.nodeId());
            if (network.isAnonymous()
                    || (code == Command.codeOf("restart") && uptimeSeconds < PeerTracker.SETTLED_UPTIME_SECONDS)) {
                step(RETRY_PAUSE, this::command);
                return;
            }
            Duration limit = Duration.ofNanos(Math.round(Math.min(request.timeoutS(), 86_400) * 1e9));
            network.call(Command.SERVICE, request.nodeId(), new Command(code, request.value()), limit)
                    .thenAccept(result -> step(Duration.ZERO, () -> {
                        if (result.status() != 0) {
                            throw new IllegalArgumentException("it answered " + result.describe());
                        }
                        answer(result.output());
                    }));
        }

        private void answer(Object value) {
            reply(true, board.codecs().toLiteral(value));
        }

        private void reply(boolean done, String text) {
            board.setAll(
                    CyphalKeys.PLUGIN,
                    Map.of(CyphalKeys.reply(leaf).path(), new Reply(request.number(), done, text)),
                    false);
        }
    }
}
