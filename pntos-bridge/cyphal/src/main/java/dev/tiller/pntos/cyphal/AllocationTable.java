package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import dev.tiller.pntos.cyphal.internal.node.Allocator;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/** Keeps the allocator's table as permanent values: {@code /cyphal/allocations/NODE_ID} holds the owner's unique-ID. */
final class AllocationTable {
    private static final String PREFIX = "/cyphal/allocations/";

    private AllocationTable() {}

    static void start(Network network, Blackboard board, String uniqueId, Consumer<String> warnings) {
        Registers registers = new Registers(board);
        if (network.isAnonymous()) {
            throw registers.fault(
                    "cyphal.allocate_node_ids", "an allocator needs a node-ID of its own. Set UAVCAN__NODE__ID");
        }
        if (!board.hasStateDirectory()) {
            warnings.accept(
                    "The node-IDs handed out will be forgotten when this run ends. Give --state DIR to keep them.");
        }
        Map<Integer, String> table = new HashMap<>();
        for (String entry : registers.namesMatching(PREFIX + ".*")) {
            String id = Registers.path(entry).substring(PREFIX.length());
            String owner = registers.text(entry).toLowerCase(Locale.ROOT);
            if (!id.matches("\\d{1,5}")
                    || Integer.parseInt(id) >= Envelope.NO_NODE
                    || !owner.matches("\\p{XDigit}{32}|\\p{XDigit}{12}")) {
                throw registers.fault(
                        entry, "this is no node-ID with a unique-ID. Give 32 hexadecimal digits as text, or unset it");
            }
            table.put(Integer.valueOf(id), owner);
        }
        Allocator.start(
                network,
                uniqueId,
                table,
                (id, owner) -> board.setAll(CyphalKeys.PLUGIN, Map.of(PREFIX + id, owner), board.hasStateDirectory()));
    }
}
