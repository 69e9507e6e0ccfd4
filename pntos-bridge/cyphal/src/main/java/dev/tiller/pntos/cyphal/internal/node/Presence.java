package dev.tiller.pntos.cyphal.internal.node;

import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import dev.tiller.pntos.cyphal.internal.uavcan.Heartbeat;
import dev.tiller.pntos.cyphal.internal.uavcan.NodeInfo;
import dev.tiller.pntos.cyphal.internal.uavcan.PortList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What makes a node show on the network: its heartbeat, its port list, and the answer to who it is. */
public final class Presence {
    private static final int BEATS_BETWEEN_PORT_LISTS = 9;

    private final Network network;
    private final Supplier<Condition> condition;
    private final Consumer<Heartbeat> heartbeats;
    private final Consumer<PortList> portLists;
    private final long startNanos;
    private @Nullable PortList lastPorts;
    private int beatsSincePortList;

    /** The parts of a {@link Heartbeat} that the application decides. */
    public record Condition(int health, int mode, int vendorStatus) {}

    private Presence(Network network, Supplier<Condition> condition) {
        this.network = network;
        this.condition = condition;
        heartbeats = network.publisher(Heartbeat.TYPE, Envelope.NOMINAL_PRIORITY);
        portLists = network.publisher(PortList.TYPE, Envelope.OPTIONAL_PRIORITY);
        startNanos = network.loop().nanos();
    }

    public static void start(Network network, NodeInfo info, Supplier<Condition> condition) {
        network.serve(NodeInfo.SERVICE, (request, client) -> info);
        network.loop().every(Heartbeat.PERIOD, new Presence(network, condition)::beat);
    }

    private void beat() {
        if (network.isAnonymous()) {
            return;
        }
        Condition now = condition.get();
        long uptimeSeconds = TimeUnit.NANOSECONDS.toSeconds(network.loop().nanos() - startNanos);
        heartbeats.accept(new Heartbeat(uptimeSeconds, now.health(), now.mode(), now.vendorStatus()));
        PortList ports = network.ports();
        if (++beatsSincePortList >= BEATS_BETWEEN_PORT_LISTS || !ports.equals(lastPorts)) {
            portLists.accept(ports);
            lastPorts = ports;
            beatsSincePortList = 0;
        }
    }
}
