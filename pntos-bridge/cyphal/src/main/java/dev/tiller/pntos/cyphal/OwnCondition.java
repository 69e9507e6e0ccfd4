package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.Values;
import dev.tiller.pntos.cyphal.internal.keys.CyphalKeys;
import dev.tiller.pntos.cyphal.internal.keys.Health;
import dev.tiller.pntos.cyphal.internal.keys.Mode;
import dev.tiller.pntos.cyphal.internal.node.Presence;
import java.util.function.Supplier;

/** What the mission wants the heartbeat to say. Until it says anything, the node is nominal and operational. */
final class OwnCondition implements Supplier<Presence.Condition> {
    private final Blackboard board;

    OwnCondition(Blackboard board) {
        this.board = board;
        CyphalKeys.declareHeartbeat(board);
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The constants are in the order of their codes.
    public Presence.Condition get() {
        return new Presence.Condition(
                read(CyphalKeys.HEALTH, Health.NOMINAL).ordinal(),
                read(CyphalKeys.MODE, Mode.OPERATIONAL).ordinal(),
                read(CyphalKeys.VENDOR_STATUS, 0));
    }

    private <T> T read(Key<T> key, T otherwise) {
        return board.peek(key.path())
                .map(value -> Values.convert(value, key.type()))
                .orElse(otherwise);
    }
}
