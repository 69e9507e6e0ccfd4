package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.cyphal.dsdl.MessageType;
import dev.tiller.pntos.cyphal.dsdl.ServiceType;
import dev.tiller.pntos.cyphal.internal.node.Allocatee;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.node.Presence;
import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import dev.tiller.pntos.cyphal.internal.transport.EventLoop;
import dev.tiller.pntos.cyphal.internal.transport.Link;
import dev.tiller.pntos.cyphal.internal.transport.ThreadLoop;
import dev.tiller.pntos.cyphal.internal.transport.Transport;
import dev.tiller.pntos.cyphal.internal.uavcan.NodeInfo;
import java.io.IOException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import java.util.random.RandomGenerator;

/**
 * A node whose registers are a blackboard's keys. It beats, says who it is, follows the other nodes and carries out what
 * the mission's leaves ask, all by itself; the methods here add ports of your own.
 *
 * <p>A port has a name, and its port-ID is the register {@code uavcan.pub.NAME.id}, or {@code sub}, {@code cln} or
 * {@code srv}. If that is unset the type's fixed port-ID is used, and if there is none the port stays inactive.
 */
public final class CyphalNode implements AutoCloseable {
    private final Network network;
    private final Registers registers;
    private final Diagnostics diagnostics;
    private final List<Runnable> subscriptions = new ArrayList<>();

    private CyphalNode(Network network, Registers registers, Diagnostics diagnostics) {
        this.network = network;
        this.registers = registers;
        this.diagnostics = diagnostics;
    }

    /**
     * Joins the network that the keys under {@code /uavcan} describe.
     *
     * @param blackboard holds the configuration, and becomes the registers
     * @param log takes the node's own news and other nodes' diagnostics, on any thread
     * @return nothing, with nothing opened, if no interface is configured
     * @throws InputException if a setting is unusable, or no interface can be opened
     */
    public static Optional<CyphalNode> open(Blackboard blackboard, BiConsumer<LoggingLevel, String> log) {
        Consumer<String> warnings = warning -> log.accept(LoggingLevel.WARN, warning);
        List<Link> links = Interfaces.configured(new Registers(blackboard), warnings);
        if (links.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                open(blackboard, log, links, new ThreadLoop(warnings), InstantSource.system(), new SecureRandom()));
    }

    static CyphalNode open(
            Blackboard board,
            BiConsumer<LoggingLevel, String> log,
            List<Link> links,
            EventLoop loop,
            InstantSource wallClock,
            RandomGenerator random) {
        Consumer<String> warnings = warning -> log.accept(LoggingLevel.WARN, warning);
        Transport transport = new Transport(links, loop, warnings);
        // Microseconds of the date start above wherever an earlier run of this node had counted to.
        Network network = new Network(transport, loop, wallClock.millis() * 1000, warnings);
        Registers registers = new Registers(board);
        try {
            NodeSettings settings = NodeSettings.read(board);
            registers.complete();
            int nodeId = registers.nodeId();
            transport.open();
            if (nodeId != Envelope.NO_NODE) {
                transport.takeNodeId(nodeId);
            }
            CyphalNode node = new CyphalNode(network, registers, new Diagnostics(network, registers, wallClock, log));
            node.start(board, settings, transport, random);
            return node;
        } catch (IOException e) {
            network.close();
            throw new InputException(e.getMessage() + ". Check uavcan.udp.iface and uavcan.serial.iface.", e);
        } catch (RuntimeException e) {
            network.close();
            throw e;
        }
    }

    private void start(Blackboard board, NodeSettings settings, Transport transport, RandomGenerator random) {
        NodeInfo info = settings.info(registers.uniqueId(random));
        RegisterServer.start(network, board, settings, diagnostics::warn);
        settings.startFileServer(network);
        if (settings.allocateNodeIds()) {
            AllocationTable.start(network, board, info.uniqueId(), diagnostics::warn);
        }
        Roster roster = Roster.start(network, board, diagnostics);
        subscriptions.addAll(Bindings.start(network, board, registers, diagnostics::warn));
        subscriptions.add(Errands.start(network, board, roster));
        Presence.start(network, info, new OwnCondition(board));
        if (network.isAnonymous()) {
            diagnostics.inform("No node-ID is set (UAVCAN__NODE__ID); asking for one by plug and play.");
            Allocatee.start(network, info.uniqueId(), random, granted -> {
                transport.takeNodeId(granted);
                registers.showNodeId(granted);
                diagnostics.inform("Joined as node " + granted + ".");
            });
        } else {
            diagnostics.inform("Joined as node " + network.nodeId() + ".");
        }
    }

    /** This node's ID; nothing while it waits for one by plug and play. Until then it neither publishes nor calls. */
    public OptionalInt nodeId() {
        return network.isAnonymous() ? OptionalInt.empty() : OptionalInt.of(network.nodeId());
    }

    /** What publishes a message on this port, without blocking; nothing if the port is inactive. */
    public <T> Optional<Consumer<T>> publisher(String port, MessageType<T> type) {
        return registers
                .port("pub", port, type.name(), type.fixedSubjectId())
                .map(id -> network.publisher(type.codec(), id, Envelope.NOMINAL_PRIORITY));
    }

    /**
     * Gives the listener each message on this port, with its sender's node-ID, which is 65535 for an anonymous one.
     *
     * @return false if the port is inactive
     */
    public <T> boolean subscribe(String port, MessageType<T> type, ObjIntConsumer<T> listener) {
        Optional<Integer> subjectId = registers.port("sub", port, type.name(), type.fixedSubjectId());
        subjectId.ifPresent(id -> network.subscribe(
                type.codec(), id, (message, envelope) -> listener.accept(message, envelope.source())));
        return subjectId.isPresent();
    }

    /**
     * What sends a request to one server on this port; nothing if the port is inactive. A call fails with a {@link
     * TimeoutException} if no response comes within the limit.
     */
    public <Q, R> Optional<Function<Q, CompletableFuture<R>>> client(
            String port, ServiceType<Q, R> type, int serverId, Duration limit) {
        return registers.port("cln", port, type.name(), type.fixedServiceId()).map(id -> {
            network.loop().execute(() -> network.useService(id));
            return request -> network.call(type, id, serverId, request, limit);
        });
    }

    /**
     * Answers each request on this port with what the server makes of it and of its sender's node-ID.
     *
     * @return false if the port is inactive
     */
    public <Q, R> boolean serve(String port, ServiceType<Q, R> type, BiFunction<Q, Integer, R> server) {
        Optional<Integer> serviceId = registers.port("srv", port, type.name(), type.fixedServiceId());
        serviceId.ifPresent(id -> network.serve(type, id, server));
        return serviceId.isPresent();
    }

    /** The files that another node serves. */
    public FileClient files(int serverId) {
        return new FileClient(network, serverId);
    }

    /** Publishes a line of your log, if it is at least as grave as {@code uavcan.diagnostic.severity} asks. */
    public void publishDiagnostic(LoggingLevel level, String text) {
        diagnostics.publish(level, text);
    }

    /** Leaves the network. Calls that still wait fail; the blackboard stays open. */
    @Override
    public synchronized void close() {
        subscriptions.forEach(Runnable::run);
        subscriptions.clear();
        network.close();
    }
}
