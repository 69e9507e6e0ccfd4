package dev.tiller.pntos.cyphal.internal.transport;

import java.io.IOException;
import java.util.function.Consumer;

/** One network interface. It carries frames, and loses them when it must; sending never blocks. */
public interface Link extends AutoCloseable {
    /**
     * Starts handing received frames to the receiver, on any thread.
     *
     * @throws IOException if the interface is not there now; a link that can, goes on trying until it is closed
     */
    void open(Consumer<Frame> receiver) throws IOException;

    /** The most bytes that one frame carries after its header. */
    int mtu();

    /** How many times each service transfer is sent, to make up for losses. */
    default int serviceCopies() {
        return 1;
    }

    /** Asks for the messages of a subject. A link that hears everything has nothing to do. */
    default void joinSubject(int subjectId) {}

    /** Asks for the service transfers addressed to a node. A link that hears everything has nothing to do. */
    default void joinNode(int nodeId) {}

    void send(Frame frame);

    @Override
    void close();
}
