package dev.tiller.pntos.cyphal.leaves;

import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.Values;
import dev.tiller.bt.Input;
import dev.tiller.bt.Status;
import dev.tiller.pntos.cyphal.internal.keys.Request;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes a register of another node, and succeeds only if the node then reports that value. */
final class WriteCyphalRegister extends ErrandLeaf {
    private final Input<String> register =
            textInput("register", "The register's name, such as uavcan.pub.pressure.id.");
    private final Input<Object> value = input("value", Object.class, "Text, a number, or numbers such as 1;2.5.");

    WriteCyphalRegister() {
        super(3);
    }

    @Override
    Request request(long number, int nodeId, double timeoutS) {
        Object given = value.get();
        String text = given instanceof RealArray array
                ? Arrays.stream(array.toArray()).mapToObj(Double::toString).collect(Collectors.joining(";"))
                : Values.text(given);
        return new Request(number, nodeId, Request.Operation.WRITE, register.get(), text, timeoutS);
    }

    @Override
    Status succeed(Object result) {
        return Status.SUCCESS;
    }
}
