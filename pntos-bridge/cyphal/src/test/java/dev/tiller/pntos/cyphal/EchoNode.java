package dev.tiller.pntos.cyphal;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.ServiceType;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;

/** A node, set up by its environment, that numbers and echoes requests until its standard input ends. */
final class EchoNode {
    private EchoNode() {}

    public static void main(String[] arguments) throws IOException {
        AtomicInteger answers = new AtomicInteger();
        DsdlCodec<byte[]> request = DsdlCodec.of((bytes, out) -> out.bytes(bytes, 10_000), in -> in.bytes(10_000));
        DsdlCodec<byte[]> response = DsdlCodec.of(
                (bytes, out) -> out.unsigned(answers.incrementAndGet(), 8).bytes(bytes, 10_000),
                in -> in.skip(8).bytes(10_000));
        try (Blackboard board =
                Blackboard.builder().environment(System.getenv()).build()) {
            new Configuration().applyTo(board);
            try (CyphalNode node = CyphalNode.open(board, (level, line) -> System.err.println(line))
                    .orElseThrow()) {
                node.serve(
                        "echo",
                        ServiceType.fixed("example.Echo.1.0", 200, request, response),
                        (bytes, client) -> bytes);
                System.in.readAllBytes();
            }
        }
    }
}
