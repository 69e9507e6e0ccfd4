package dev.tiller.pntos.cyphal.internal.keys;

import java.util.Locale;

/**
 * What a leaf asks of another node. The leaf withdraws it by unsetting its key.
 *
 * @param number tells it from the leaf's earlier requests
 * @param nodeId whom it is for
 * @param operation what to do
 * @param name the register or the command
 * @param value what to write, or the command's parameter
 * @param timeoutS how long the leaf will wait
 */
public record Request(long number, int nodeId, Operation operation, String name, String value, double timeoutS) {
    /** What a leaf can ask for. */
    public enum Operation {
        READ,
        WRITE,
        COMMAND
    }

    @Override
    public String toString() {
        String verb =
                operation == Operation.COMMAND ? "command" : operation.name().toLowerCase(Locale.ROOT);
        return verb + " " + name + (value.isEmpty() ? "" : " = " + value) + " on node " + nodeId;
    }
}
