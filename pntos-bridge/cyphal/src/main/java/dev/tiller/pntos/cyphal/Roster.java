package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import dev.tiller.pntos.cyphal.internal.keys.Health;
import dev.tiller.pntos.cyphal.internal.keys.Mode;
import dev.tiller.pntos.cyphal.internal.keys.OnlineNodes;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.node.Peer;
import dev.tiller.pntos.cyphal.internal.node.PeerTracker;
import dev.tiller.pntos.cyphal.internal.uavcan.NodeInfo;
import dev.tiller.pntos.cyphal.internal.uavcan.Utf8;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Keeps the other nodes on the blackboard, and logs their comings and goings. It writes only when there is news. */
final class Roster {
    private final Blackboard board;
    private final Diagnostics diagnostics;
    private final Map<Integer, Peer> peers = new TreeMap<>();
    private final Map<String, Object> shown = new HashMap<>();

    private Roster(Blackboard board, Diagnostics diagnostics) {
        this.board = board;
        this.diagnostics = diagnostics;
    }

    static Roster start(Network network, Blackboard board, Diagnostics diagnostics) {
        Roster roster = new Roster(board, diagnostics);
        CyphalKeys.declareOnline(board);
        roster.show(Map.of(CyphalKeys.ONLINE.path(), new OnlineNodes(List.of())));
        PeerTracker.start(network, roster::update);
        return roster;
    }

    /** On the loop: the uptime that a node last gave; zero if it was never heard. */
    long uptimeSeconds(int nodeId) {
        Peer peer = peers.get(nodeId);
        return peer == null ? 0 : peer.heartbeat().uptimeSeconds();
    }

    private void update(Peer peer) {
        Peer before = peers.put(peer.id(), peer);
        if (before != null && peer.restarts() != before.restarts()) {
            diagnostics.inform("Node " + peer.id() + " has restarted.");
        } else if (peer.online() && (before == null || !before.online())) {
            diagnostics.inform("Node " + peer.id() + " is online.");
        } else if (!peer.online() && before != null && before.online()) {
            diagnostics.inform("Node " + peer.id() + " has fallen silent.");
        }
        OnlineNodes.Member member = member(peer);
        String group = "/cyphal/nodes/" + peer.id() + "/";
        NodeInfo info = peer.info();
        Map<String, Object> values = new LinkedHashMap<>();
        values.put(group + "online", peer.online());
        values.put(group + "name", member.name());
        values.put(group + "health", lowerCase(member.health()));
        values.put(group + "mode", lowerCase(member.mode()));
        values.put(group + "vendor_status", (long) peer.heartbeat().vendorStatus());
        values.put(group + "restarts", (long) peer.restarts());
        values.put(group + "unique_id", info == null ? "" : info.uniqueId());
        values.put(group + "software_version", info == null ? "" : info.softwareMajor() + "." + info.softwareMinor());
        if (!shown.entrySet().containsAll(values.entrySet())) {
            values.put(
                    CyphalKeys.ONLINE.path(),
                    new OnlineNodes(peers.values().stream()
                            .filter(Peer::online)
                            .map(Roster::member)
                            .toList()));
            show(values);
        }
    }

    private void show(Map<String, Object> values) {
        Map<String, Object> news = new LinkedHashMap<>(values);
        news.entrySet().removeIf(entry -> entry.getValue().equals(shown.get(entry.getKey())));
        board.setAll(CyphalKeys.PLUGIN, news, false);
        shown.putAll(news);
    }

    @SuppressWarnings("EnumOrdinal") // The constants are in the order of their codes.
    private static OnlineNodes.Member member(Peer peer) {
        NodeInfo info = peer.info();
        // A mode that the standard does not name yet is at least not operational.
        Mode mode = peer.heartbeat().mode() < Mode.values().length
                ? Mode.values()[peer.heartbeat().mode()]
                : Mode.MAINTENANCE;
        return new OnlineNodes.Member(
                peer.id(),
                info == null ? "" : Utf8.printable(info.name()),
                Health.values()[peer.heartbeat().health()],
                mode,
                peer.restarts());
    }

    private static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
