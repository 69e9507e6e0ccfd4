package dev.tiller.pntos.cyphal.internal.transport;

import java.util.function.Consumer;

/** Hands each frame back to its sender: a network of one node, for trying a configuration. */
public final class LoopbackLink implements Link {
    private Consumer<Frame> receiver = frame -> {};

    public LoopbackLink() {}

    @Override
    public void open(Consumer<Frame> receiver) {
        this.receiver = receiver;
    }

    @Override
    public int mtu() {
        return Reassembler.MAX_TRANSFER_BYTES;
    }

    @Override
    public void send(Frame frame) {
        receiver.accept(frame);
    }

    @Override
    public void close() {}
}
