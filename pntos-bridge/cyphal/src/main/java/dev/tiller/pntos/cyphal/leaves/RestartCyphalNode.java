package dev.tiller.pntos.cyphal.leaves;

import dev.tiller.bt.Status;
import dev.tiller.pntos.cyphal.internal.keys.Request;

/** Tells a node to restart, and runs until it has. It needs no answer, since many nodes go down before they give one. */
final class RestartCyphalNode extends ErrandLeaf {
    RestartCyphalNode() {
        super(30);
    }

    @Override
    Request request(long number, int nodeId, double timeoutS) {
        return new Request(number, nodeId, Request.Operation.COMMAND, "restart", "", timeoutS);
    }

    @Override
    boolean awaitsRestart() {
        return true;
    }

    @Override
    Status succeed(Object result) {
        return Status.RUNNING;
    }
}
