package dev.tiller.pntos.cyphal.leaves;

import dev.tiller.blackboard.Values;
import dev.tiller.bt.Input;
import dev.tiller.bt.Output;
import dev.tiller.bt.Status;
import dev.tiller.bt.Wiring;
import dev.tiller.pntos.cyphal.internal.keys.Request;
import dev.tiller.pntos.cyphal.internal.uavcan.Command;

/** Sends a node one command, and succeeds if it answers with success. */
final class SendCyphalCommand extends ErrandLeaf {
    private final Input<Object> command = input(
            "command",
            Object.class,
            "restart, power_off, begin_software_update, factory_reset, emergency_stop, store_persistent_states, identify, or a vendor's code.");
    private final Input<String> parameter =
            textInput("parameter", "What the command needs, such as an image's path.", "");
    private final Output<String> output = output("output", String.class, "What the node added to its answer.");

    SendCyphalCommand() {
        super(10);
    }

    @Override
    protected void wire(Wiring wiring) {
        super.wire(wiring);
        String literal = attribute("command");
        if (literal != null && !boundKeys().containsKey("command")) {
            try {
                Command.codeOf(literal);
            } catch (IllegalArgumentException e) {
                wiring.fault(
                        "bad-literal",
                        "'" + literal + "' is no command.",
                        "Use " + String.join(", ", Command.STANDARD) + ", or a code up to 65535.");
            }
        }
    }

    @Override
    Request request(long number, int nodeId, double timeoutS) {
        return new Request(
                number, nodeId, Request.Operation.COMMAND, Lookout.text(command.get()), parameter.get(), timeoutS);
    }

    @Override
    Status succeed(Object result) {
        output.set(Values.text(result));
        return Status.SUCCESS;
    }
}
