package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.uavcan.Primitive;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterAccess;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterValue;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A Tiller node on a bus in memory, with a tool beside it that talks to it. */
final class Bench implements AutoCloseable {
    static final int ID = 42;
    static final Duration LIMIT = Duration.ofSeconds(1);

    final Bus bus = new Bus();
    final List<String> log = new ArrayList<>();
    final Network tool = bus.join(7);
    final Blackboard board;
    CyphalNode node;

    Bench(Blackboard board) {
        this.board = board;
    }

    Bench() {
        this(new Blackboard());
    }

    /** Starts the node as number 42, with settings as {@code --set} takes them. */
    Bench start(String... settings) {
        Configuration configuration = new Configuration().set("/uavcan/node/id=" + ID);
        for (String setting : settings) {
            configuration = configuration.set(setting);
        }
        return start(configuration);
    }

    Bench start(Configuration configuration) {
        configuration.applyTo(board);
        InstantSource date = InstantSource.fixed(Instant.ofEpochSecond(1_700_000_000));
        node = CyphalNode.open(
                board,
                (level, line) -> log.add(level + " " + line),
                List.of(bus.link(100)),
                bus.loop(),
                date,
                new Random());
        bus.pass(0);
        return this;
    }

    RegisterAccess.Reading read(String register) {
        return write(register, new RegisterValue.None());
    }

    RegisterAccess.Reading write(String register, RegisterValue value) {
        return bus.await(tool.call(RegisterAccess.SERVICE, ID, new RegisterAccess(register, value), LIMIT));
    }

    void set(String path, Object value) {
        board.setAll("test", Map.of(path, value), false);
    }

    Object get(String path) {
        return board.peek(path).orElse(null);
    }

    static RegisterValue numbers(Primitive kind, Number... elements) {
        return new RegisterValue.Numbers(kind, List.of(elements));
    }

    @Override
    public void close() {
        if (node != null) {
            node.close();
        }
        board.close();
    }
}
