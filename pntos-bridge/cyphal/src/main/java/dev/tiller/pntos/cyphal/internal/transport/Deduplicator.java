package dev.tiller.pntos.cyphal.internal.transport;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Lets each transfer through once and in order, whichever link brought it first. After the transfer-ID timeout a sender
 * may count from anywhere, which is how a restarted node is heard again.
 */
final class Deduplicator {
    static final long TRANSFER_ID_TIMEOUT_NANOS = 2_000_000_000L;

    private record Session(int source, Port port) {}

    private record Latest(long transferId, long nanos) {}

    /** In the order of their latest transfer. */
    private final Map<Session, Latest> sessions = new LinkedHashMap<>();

    boolean isNew(Envelope envelope, long nowNanos) {
        // Anonymous senders cannot be told apart. A response is matched to its request, in whatever order it comes.
        if (envelope.isAnonymous() || envelope.port().role() == Port.Role.RESPONSE) {
            return true;
        }
        Iterator<Latest> oldestFirst = sessions.values().iterator();
        while (oldestFirst.hasNext() && nowNanos - oldestFirst.next().nanos() > TRANSFER_ID_TIMEOUT_NANOS) {
            oldestFirst.remove();
        }
        Session session = new Session(envelope.source(), envelope.port());
        Latest latest = sessions.get(session);
        if (latest != null && Long.compareUnsigned(envelope.transferId(), latest.transferId()) <= 0) {
            return false;
        }
        sessions.remove(session);
        sessions.put(session, new Latest(envelope.transferId(), nowNanos));
        return true;
    }
}
