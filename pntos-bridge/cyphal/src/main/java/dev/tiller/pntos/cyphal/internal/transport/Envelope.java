package dev.tiller.pntos.cyphal.internal.transport;

/**
 * What all frames of one transfer have in common.
 *
 * @param priority from 0, the most urgent, to 7
 * @param source the sender's node-ID, or {@link #NO_NODE} if it is anonymous
 * @param destination the receiver's node-ID, or {@link #NO_NODE} for a message
 * @param port the subject or service
 * @param transferId an unsigned count of the sender's transfers on this port
 */
public record Envelope(int priority, int source, int destination, Port port, long transferId) {
    public static final int NO_NODE = 0xFFFF;
    public static final int NOMINAL_PRIORITY = 4;
    public static final int SLOW_PRIORITY = 6;
    public static final int OPTIONAL_PRIORITY = 7;

    public boolean isAnonymous() {
        return source == NO_NODE;
    }

    /** Whether the specification allows such a transfer: services run between two named nodes. */
    boolean isValid() {
        boolean addressed = port.isService() ? source != NO_NODE && destination != NO_NODE : destination == NO_NODE;
        return addressed && port.isValid() && priority >= 0 && priority <= OPTIONAL_PRIORITY;
    }
}
