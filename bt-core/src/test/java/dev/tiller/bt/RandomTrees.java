package dev.tiller.bt;

import dev.tiller.bt.nodes.StandardNodes;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Seeded trees over every standard control and decorator that needs no key. */
final class RandomTrees {
    private static final Map<String, Map<String, String>> PORTS = Map.of(
            "TryCatch", Map.of("catch_on_halt", "true"),
            "Repeat", Map.of("num_cycles", "2"),
            "RepeatEachTick", Map.of("num_cycles", "2"),
            "RetryUntilSuccessful", Map.of("num_attempts", "2"),
            "RetryEachTick", Map.of("num_attempts", "2"),
            "Timeout", Map.of("msec", "2500"),
            "Delay", Map.of("delay_msec", "1500"),
            "WaitForStatus", Map.of("status", "FAILURE"),
            "Claim", Map.of("resource", "filter"),
            "PauseWhile", Map.of("paused", "{paused}"));
    private static final List<NodeType> BRANCHES = new StandardNodes()
            .types().stream().filter(type -> !type.kind().isLeaf()).toList();

    private RandomTrees() {}

    static Node grow(Random random, int depth, Supplier<Node> leaves) {
        if (depth == 0 || random.nextInt(8) == 0) {
            return random.nextInt(6) == 0 ? leaves.get().claim("filter") : leaves.get();
        }
        NodeType type = BRANCHES.get(random.nextInt(BRANCHES.size()));
        int count = switch (type.id()) {
            case "RecoveryNode" -> 2;
            case "EitherOr" -> 4;
            default -> type.kind() == Kind.CONTROL ? 2 + random.nextInt(2) : 1;
        };
        Node node = type.create(Stream.generate(() -> grow(random, depth - 1, leaves))
                .limit(count)
                .toList());
        PORTS.getOrDefault(type.id(), Map.of()).forEach(node::with);
        if (type.ports().stream().anyMatch(port -> port.name().equals("seconds"))) {
            node.with("seconds", "1.5");
        }
        return node;
    }
}
