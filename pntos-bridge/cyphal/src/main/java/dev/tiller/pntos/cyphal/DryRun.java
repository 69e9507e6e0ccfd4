package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Origin;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import dev.tiller.pntos.cyphal.internal.transport.EventLoop;
import dev.tiller.pntos.cyphal.internal.transport.LoopbackLink;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;

/** A loop on which nothing ever runs. A node on it checks its settings and declares its keys, and opens nothing. */
final class DryRun implements EventLoop {
    private DryRun() {}

    static CyphalNode open(Blackboard board, BiConsumer<LoggingLevel, String> log) {
        Interfaces.configured(new Registers(board), warning -> log.accept(LoggingLevel.WARN, warning));
        // The node-ID often comes from the vehicle's environment alone, and its absence at the desk is no fault.
        board.configure(Registers.path(Registers.NODE_ID), 0L, new Origin(Origin.Kind.DEFAULT, CyphalKeys.PLUGIN));
        CyphalNode node = CyphalNode.open(
                board,
                (level, line) -> {},
                List.of(new LoopbackLink()),
                new DryRun(),
                InstantSource.fixed(Instant.EPOCH),
                new Random(0));
        RegisterServer.declareWritable(board, NodeSettings.read(board));
        return node;
    }

    @Override
    public long nanos() {
        return 0;
    }

    @Override
    public void after(Duration delay, Runnable task) {}

    @Override
    public void close() {}
}
