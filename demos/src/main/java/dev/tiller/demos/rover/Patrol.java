package dev.tiller.demos.rover;

import static dev.tiller.bt.nodes.Decorators.retry;
import static dev.tiller.bt.nodes.KeyNodes.check;
import static dev.tiller.bt.nodes.Nodes.reactiveFallback;
import static dev.tiller.bt.nodes.Nodes.sequence;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.bt.Node;
import dev.tiller.bt.Runner;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Plans a route and drives it, unless the battery is low. */
public final class Patrol {
    static final Key<Double> BATTERY = Key.of("/battery_percent", Double.class);

    private Patrol() {}

    static Node mission(Supplier<CompletableFuture<Double>> planner) {
        return reactiveFallback(
                "patrol",
                sequence(
                        "save the battery",
                        check("battery is low", BATTERY, percent -> percent < 20),
                        new Drive().named("go home").with("metres", "2")),
                sequence(
                        "visit the waypoint",
                        retry(3, new PlanRoute(planner).with("metres", "{route_m}")),
                        new Drive().named("follow the route").with("metres", "{route_m}")));
    }

    /** Takes the route's length in metres. */
    public static void main(String[] arguments) {
        double metres = Double.parseDouble(arguments[0]);
        Blackboard board = new Blackboard();
        try (KeyValueStore top = board.registry("motors").batchStart("")) {
            top.requestNotify(
                    "wheels_mps",
                    (group, keys, values) -> System.out.println(
                            "wheels: " + values.get("wheels_mps").orElseThrow()));
        }
        Tree tree = Tree.of(mission(() -> CompletableFuture.supplyAsync(() -> metres)), board, System::nanoTime);
        Status result =
                Runner.of(tree).every(Duration.ofMillis(100)).closeOnExit().run();
        System.out.println(result);
    }
}
