package dev.tiller.pntos.cyphal.internal.keys;

import dev.tiller.blackboard.Access;
import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyPath;
import dev.tiller.pntos.cyphal.internal.transport.Envelope;

/** Where the leaves and the node meet on the blackboard. */
public final class CyphalKeys {
    public static final String PLUGIN = "cyphal";
    public static final String REQUESTS = "cyphal/requests";
    public static final Key<OnlineNodes> ONLINE = Key.of("/cyphal/nodes/online", OnlineNodes.class);
    public static final Key<Health> HEALTH = Key.of("/cyphal/heartbeat/health", Health.class);
    public static final Key<Mode> MODE = Key.of("/cyphal/heartbeat/mode", Mode.class);
    public static final Key<Integer> VENDOR_STATUS = Key.of("/cyphal/heartbeat/vendor_status", Integer.class);

    private CyphalKeys() {}

    public static Key<Request> request(String leaf) {
        return Key.of(new KeyPath(REQUESTS, leaf).toString(), Request.class);
    }

    public static Key<Reply> reply(String leaf) {
        return Key.of(new KeyPath("cyphal/replies", leaf).toString(), Reply.class);
    }

    /** The name under which another node's writes show in the activity stream. */
    public static String writer(int nodeId) {
        return nodeId == Envelope.NO_NODE ? "cyphal anonymous node" : "cyphal node " + nodeId;
    }

    public static void declareOnline(Blackboard board) {
        board.declare(PLUGIN, ONLINE, Access.WRITE, "", "The other Cyphal nodes that are online.");
    }

    public static void declareHeartbeat(Blackboard board) {
        board.declare(PLUGIN, HEALTH, Access.READ, "", "The health in this node's heartbeat.");
        board.declare(PLUGIN, MODE, Access.READ, "", "The mode in this node's heartbeat.");
        board.declare(PLUGIN, VENDOR_STATUS, Access.READ, "", "The status code in this node's heartbeat, 0 to 255.");
    }

    public static void declareErrand(Blackboard board, String leaf) {
        board.declare(PLUGIN, request(leaf), Access.READ, "", "What a leaf asks of another Cyphal node.");
        board.declare(PLUGIN, reply(leaf), Access.WRITE, "", "What came of it.");
    }
}
