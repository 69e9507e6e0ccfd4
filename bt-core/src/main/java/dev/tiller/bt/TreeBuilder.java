package dev.tiller.bt;

import dev.tiller.blackboard.Blackboard;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The less usual choices in building a {@link Tree}. */
public final class TreeBuilder {
    record StandIn(Predicate<Node> which, Function<Node, Function<Tick, Status>> behaviour) {}

    final Node root;
    final Blackboard blackboard;
    final List<StandIn> standIns = new ArrayList<>();
    final List<String> exclusivePaths = new ArrayList<>();
    String name;
    boolean workers = true;

    @Nullable
    TickClock clock;

    @Nullable
    Predicate<Timer> timerOracle;

    TreeBuilder(Node root, Blackboard blackboard) {
        this.root = root;
        this.blackboard = blackboard;
        name = root.name();
    }

    /** Sets mission time. Without a clock it stands still at 0, which suits a tree that is only looked at. */
    public TreeBuilder clock(TickClock clock) {
        this.clock = clock;
        return this;
    }

    /** Names the tree, in messages about who holds the blackboard. The default is the root's name. */
    public TreeBuilder name(String name) {
        this.name = name;
        return this;
    }

    /** With workers off, asynchronous actions start nothing and wait for their keys, as a replay needs. */
    public TreeBuilder workers(boolean on) {
        workers = on;
        return this;
    }

    /** Lets only this tree's nodes write a key, any number of them. Plugins and other trees are refused. */
    public TreeBuilder exclusive(String path) {
        exclusivePaths.add(path);
        return this;
    }

    /** Lets a function, instead of the clock, say whether a counting timer has expired. */
    public TreeBuilder timerOracle(Predicate<Timer> expired) {
        timerOracle = expired;
        return this;
    }

    /**
     * Replaces what some leaves do. They keep their names, keys, guards and claims, but none of their hooks is called
     * after wiring. Where several stand-ins match a leaf, the last wins.
     *
     * @param behaviour asked once for each chosen leaf; what it returns answers that leaf's ticks
     */
    public TreeBuilder standIn(Predicate<Node> which, Function<Node, Function<Tick, Status>> behaviour) {
        standIns.add(new StandIn(which, behaviour));
        return this;
    }

    /**
     * Wires the nodes. Nothing is set up or started yet.
     *
     * @throws BuildException with every fault found
     */
    public Tree build() {
        return new Tree(this);
    }
}
