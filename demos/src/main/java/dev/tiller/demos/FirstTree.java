package dev.tiller.demos;

import static dev.tiller.bt.nodes.Nodes.action;
import static dev.tiller.bt.nodes.Nodes.condition;
import static dev.tiller.bt.nodes.Nodes.perform;
import static dev.tiller.bt.nodes.Nodes.reactiveFallback;
import static dev.tiller.bt.nodes.Nodes.sequence;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.LongWriter;
import dev.tiller.bt.Node;
import dev.tiller.bt.Runner;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import java.time.Duration;

/** A whole tree in twenty lines. */
public final class FirstTree {
    private FirstTree() {}

    /** Works until the battery is low, then docks. */
    public static void main(String[] arguments) {
        Blackboard board = new Blackboard();
        LongWriter battery = board.client("robot").longWriter("/battery_percent");
        battery.set(100);
        Node dock = perform("dock", () -> System.out.println("docking at " + battery.get() + "%"));
        Node work = action("work", () -> {
            battery.set(battery.get() - 30);
            return Status.RUNNING;
        });
        Node mission = reactiveFallback(
                "day", sequence("recharge", condition("battery is low", () -> battery.get() < 20), dock), work);
        Tree tree = Tree.of(mission, board, System::nanoTime);
        tree.afterTick(ticked -> System.out.println(ticked.root().reason()));
        Runner.of(tree).every(Duration.ofMillis(100)).run();
    }
}
