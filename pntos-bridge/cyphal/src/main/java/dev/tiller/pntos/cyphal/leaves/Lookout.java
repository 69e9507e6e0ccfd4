package dev.tiller.pntos.cyphal.leaves;

import dev.tiller.blackboard.ReadHandle;
import dev.tiller.blackboard.Values;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import dev.tiller.pntos.cyphal.internal.keys.OnlineNodes;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for one node among those online, by node-ID or by name, and keeps what it saw for a leaf's reason. */
final class Lookout {
    static final String NODE_PORT = "The other node: its node-ID, or its name.";
    static final String HEALTH_PORT = "The worst health that will do: nominal, advisory, caution or warning.";

    private @Nullable ReadHandle<OnlineNodes> online;
    private @Nullable OnlineNodes seen;
    private Object wanted = "";
    private OnlineNodes.@Nullable Member found;
    private int matches;

    void wire(Wiring wiring) {
        CyphalKeys.declareOnline(wiring.blackboard());
        online = wiring.client().reader(CyphalKeys.ONLINE);
    }

    /** The node if it is online. A name that two nodes share finds neither, lest the wrong one be configured. */
    OnlineNodes.@Nullable Member find(Object node) {
        ReadHandle<OnlineNodes> handle = Objects.requireNonNull(online);
        OnlineNodes now = handle.exists() ? handle.get() : null;
        if (!Objects.equals(now, seen) || !node.equals(wanted)) {
            seen = now;
            wanted = node;
            String text = text(node);
            List<OnlineNodes.Member> matching = Stream.ofNullable(now)
                    .flatMap(all -> all.members().stream())
                    .filter(member -> text.equals(Integer.toString(member.id()))
                            || (!text.isEmpty() && text.equals(member.name())))
                    .toList();
            matches = matching.size();
            found = matches == 1 ? matching.get(0) : null;
        }
        return found;
    }

    /** What the last {@link #find} saw. */
    String explain() {
        if (seen == null) {
            return "this run is on no Cyphal network: set UAVCAN__UDP__IFACE or UAVCAN__SERIAL__IFACE";
        }
        if (matches > 1) {
            return matches + " nodes are named " + text(wanted) + ": give a node-ID";
        }
        return found == null ? "node " + text(wanted) + " is not online" : "node " + found + " is online";
    }

    /** A script's arithmetic may have made a real of a node-ID or a command's code. */
    static String text(Object value) {
        return value instanceof Double real && real == Math.rint(real)
                ? Long.toString(real.longValue())
                : Values.text(value).strip();
    }
}
