package dev.tiller.pntos.cyphal.leaves;

import dev.tiller.bt.Input;
import dev.tiller.bt.Output;
import dev.tiller.bt.Status;
import dev.tiller.pntos.cyphal.internal.keys.Request;

/** Reads a register of another node into a key. */
final class ReadCyphalRegister extends ErrandLeaf {
    private final Input<String> register =
            textInput("register", "The register's name, such as uavcan.node.description.");
    private final Output<Object> value =
            output("value", Object.class, "What it holds. Bytes come as hexadecimal text.");

    ReadCyphalRegister() {
        super(3);
    }

    @Override
    Request request(long number, int nodeId, double timeoutS) {
        return new Request(number, nodeId, Request.Operation.READ, register.get(), "", timeoutS);
    }

    @Override
    Status succeed(Object result) {
        value.set(result);
        return Status.SUCCESS;
    }
}
