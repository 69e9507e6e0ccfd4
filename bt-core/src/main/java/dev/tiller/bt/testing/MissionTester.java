package dev.tiller.bt.testing;

import static dev.tiller.bt.Status.IDLE;
import static dev.tiller.bt.Status.RUNNING;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.blackboard.Key;
import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.Values;
import dev.tiller.blackboard.input.Names;
import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import dev.tiller.bt.TreeBuilder;
import dev.tiller.bt.TreeObserver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Drives a mission on a manual clock. Calls chain, and a failed assertion throws an {@link AssertionError} that shows
 * the tree with its statuses and reasons.
 */
public final class MissionTester implements AutoCloseable {
    private final ManualClock clock = new ManualClock();
    private final Blackboard blackboard;
    private final TreeBuilder builder;
    private final Client tester;
    private final Set<String> standInsWanted = new LinkedHashSet<>();
    private final List<Node> ticked = new ArrayList<>();
    private final List<Node> halted = new ArrayList<>();
    private @Nullable Tree tree;

    private MissionTester(Node root, Blackboard blackboard) {
        this.blackboard = blackboard;
        builder = Tree.builder(root, blackboard).clock(clock);
        tester = blackboard.client("test");
        blackboard.useClock(clock::nanos);
    }

    /** Tests a mission on a blackboard of its own. The tree is built at the first tick. */
    public static MissionTester of(Node root) {
        return of(root, new Blackboard());
    }

    /** Tests a mission whose leaves already have clients on a blackboard. */
    public static MissionTester of(Node root, Blackboard blackboard) {
        return new MissionTester(root, blackboard);
    }

    /** Replaces every leaf of this name or type by one that gives these answers in turn, then the last for ever. */
    public MissionTester standIn(String leaf, Status first, Status... then) {
        if (tree != null) {
            throw new IllegalStateException("The stand-in for " + leaf + " comes too late. Add it before any tick.");
        }
        List<Status> answers = Stream.concat(Stream.of(first), Stream.of(then)).toList();
        standInsWanted.add(leaf);
        builder.standIn(node -> matches(node, leaf), node -> {
            Iterator<Status> next = answers.iterator();
            return tick -> next.hasNext() ? next.next() : answers.get(answers.size() - 1);
        });
        return this;
    }

    /** Writes a key now, as a sensor or an operator would. */
    public MissionTester set(String path, Object value) {
        tester.untypedWriter(path).set(value);
        return this;
    }

    /** As {@link #set(String, Object)}, with the type checked by the compiler. */
    public <T> MissionTester set(Key<T> key, T value) {
        return set(key.path(), value);
    }

    /** Ticks once, without moving the clock. */
    public MissionTester tick() {
        ticked.clear();
        halted.clear();
        tree().tick();
        return this;
    }

    /** Moves the clock on, then ticks once. */
    public MissionTester tickAfter(Duration time) {
        clock.advance(time);
        return tick();
    }

    /** Ticks after every period until a span of time has passed or the root has finished. */
    public MissionTester tickFor(Duration time, Duration period) {
        for (long left = time.dividedBy(period); left > 0; left--) {
            if (tickAfter(period).tree().status() != RUNNING) {
                break;
            }
        }
        return this;
    }

    /** Asserts the root's last answer. */
    public MissionTester assertStatus(Status expected) {
        return require(tree().status() == expected, "the mission to answer " + expected + ", not " + tree().status());
    }

    /** Asserts that a node of this name or type is running. */
    public MissionTester assertRunning(String node) {
        return require(named(node).stream().anyMatch(Node::isRunning), node + " to be running");
    }

    /** Asserts that no node of this name or type is running. */
    public MissionTester assertNotRunning(String node) {
        return require(named(node).stream().noneMatch(Node::isRunning), node + " not to be running");
    }

    /** Asserts the names of the leaves that the last tick reached, in order. */
    public MissionTester assertTicked(String... leaves) {
        List<String> names = ticked.stream().map(Node::name).toList();
        return require(names.equals(List.of(leaves)), List.of(leaves) + " to be ticked, not " + names);
    }

    /** Asserts that a node of this name or type was halted in the last tick, or since. */
    public MissionTester assertHalted(String node) {
        return require(named(node).stream().anyMatch(halted::contains), node + " to be halted");
    }

    /** Asserts a key's value. Numbers are compared by value, so 3 equals 3.0. */
    public MissionTester assertValue(String path, Object expected) {
        Object actual = blackboard.peek(path).orElse(null);
        boolean same = expected.equals(actual)
                || (actual instanceof Message message && expected.equals(message.payload()))
                || (actual instanceof Number a && expected instanceof Number b && sameNumber(a, b));
        return require(
                same,
                path + " to be " + expected + ", but it "
                        + (actual == null ? "has no value" : "is " + Values.text(actual)));
    }

    /** The tree, for anything else; it is built now if it was not yet. */
    public Tree tree() {
        if (tree == null) {
            tree = builder.build();
            tree.observe(new Listener());
            for (String leaf : standInsWanted) {
                require(
                        named(leaf).stream().anyMatch(node -> node.kind().isLeaf()),
                        leaf + " to be a leaf, for its stand-in");
            }
        }
        return tree;
    }

    @Override
    public void close() {
        if (tree != null) {
            tree.close();
        }
    }

    private static boolean sameNumber(Number a, Number b) {
        return a.doubleValue() == b.doubleValue() && a.longValue() == b.longValue();
    }

    private static boolean matches(Node node, String name) {
        return node.name().equals(name) || node.type().equals(name);
    }

    /** A misspelt name must not make an assertion pass. */
    private List<Node> named(String name) {
        List<Node> found =
                tree().nodes().stream().filter(node -> matches(node, name)).toList();
        if (found.isEmpty()) {
            List<String> names = tree().nodes().stream().map(Node::name).toList();
            throw new AssertionError("No node is called " + name + "." + Names.suggestion(name, names));
        }
        return found;
    }

    private MissionTester require(boolean holds, String expectation) {
        if (holds) {
            return this;
        }
        StringBuilder text = new StringBuilder("Expected " + expectation + ". After tick " + tree().tickCount() + ":");
        describe(tree().root(), "\n  ", text);
        throw new AssertionError(text.toString());
    }

    private void describe(Node node, String indent, StringBuilder text) {
        text.append(indent).append(node.name());
        if (node.isRunning() || (node.lastTick() == tree().tickCount() && node.status() != IDLE)) {
            String reason = node.kind().isLeaf() ? node.reason() : "";
            text.append(": ").append(node.status()).append(reason.isEmpty() ? "" : " (" + reason + ")");
        }
        node.children().forEach(child -> describe(child, indent + "  ", text));
    }

    private final class Listener implements TreeObserver {
        @Override
        public void nodeEntered(Node node) {
            if (node.kind().isLeaf()) {
                ticked.add(node);
            }
        }

        @Override
        public void nodeHalted(Node node) {
            halted.add(node);
        }
    }
}
