package dev.tiller.bt;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Nodes wired to a blackboard and a clock, ready to be ticked. During a tick, keys change only by the tree's own
 * writes. A tree belongs to one thread at a time, and its nodes must not call it back.
 */
public final class Tree implements AutoCloseable {
    /** The most levels that a tree may have, through all its subtrees. */
    public static final int MAX_DEPTH = 500;

    /** The most nodes that a tree may have. */
    public static final int MAX_NODES = 250_000;

    /** The most node ticks in one tick. Only a loop that never waits gets there; it ends in a {@link TickException}. */
    public static final int MAX_WORK = 5_000_000;

    final Workers workers;
    final Tick tick;
    private final String name;
    private final Blackboard blackboard;
    private final Structure structure;
    private final Ticker ticker;
    private final @Nullable Client exclusiveOwner;
    private List<Consumer<Tree>> beforeTick = List.of();
    private List<Consumer<Tree>> afterTick = List.of();
    private boolean needsSetup = true;
    private boolean paused;
    private boolean closed;

    Tree(TreeBuilder options) {
        name = options.name;
        blackboard = options.blackboard;
        workers = new Workers(blackboard, options.workers);
        tick = new Tick(options.timerOracle);
        structure = new Structure(this, options.root, List.copyOf(options.standIns));
        TickClock clock = options.clock;
        ticker = new Ticker(structure, blackboard.tickScope(name), clock != null ? clock : () -> 0, tick);
        if (clock != null) {
            blackboard.useClock(clock::nanos);
        }
        structure.prepare(options.root, null);
        structure.index();
        structure.choosePaths(false);
        exclusiveOwner = structure.reserve(options.exclusivePaths);
    }

    /**
     * Wires nodes into a tree.
     *
     * @throws BuildException with every fault found
     */
    public static Tree of(Node root, Blackboard blackboard, TickClock clock) {
        return builder(root, blackboard).clock(clock).build();
    }

    /** Starts on a tree with stand-ins, exclusive keys or other options. */
    public static TreeBuilder builder(Node root, Blackboard blackboard) {
        return new TreeBuilder(root, blackboard);
    }

    /**
     * Ticks the root, and again for as long as a node yields. A root that has finished starts afresh.
     *
     * @return the root's answer; RUNNING also while paused, and when the tick was skipped because a plugin kept the
     *     blackboard too long, which observers hear of
     * @throws TickException if a node threw; every started node has then been ended, and the tree can be ticked again
     */
    public Status tick() {
        requireAtRest();
        call(beforeTick);
        if (needsSetup) {
            setup();
        }
        String obstacle = workers.deliver();
        Status status = obstacle == null ? ticker.tick(paused) : ticker.skip(obstacle);
        call(afterTick);
        return status;
    }

    /** Calls the nodes' setup hooks now, rather than in the first tick. */
    public void setup() {
        setUp(Setup::run);
    }

    /**
     * As {@link #setup()}, on another thread and within a limit.
     *
     * @throws TickException naming the node that threw or was still busy; that node is interrupted
     */
    public void setup(Duration limit) {
        setUp(setup -> setup.runWithin(limit));
    }

    private void setUp(Consumer<Setup> how) {
        requireAtRest();
        try {
            how.accept(new Setup(nodes()));
            needsSetup = false;
        } catch (TickException e) {
            // A branch can be inserted while others run, and an error leaves nothing running.
            ticker.betweenTicks(() -> {
                throw e;
            });
        }
    }

    /** Ends whatever is running. The next tick starts afresh. */
    public void halt() {
        requireAtRest();
        ticker.betweenTicks(() -> {
            ticker.tell(observer -> observer.halted(tick));
            Lifecycle.halt(root(), tick);
        });
    }

    /** Suspends the mission where it is: running leaves are told, timers stand still, and ticks reach no node. */
    public void pause() {
        requireAtRest();
        if (!paused) {
            paused = true;
            ticker.betweenTicks(() -> {
                ticker.tell(observer -> observer.paused(tick));
                Pause.begin(root(), tick);
            });
        }
    }

    /** Lets a paused mission go on from where it was. */
    public void resume() {
        requireAtRest();
        if (paused) {
            paused = false;
            ticker.betweenTicks(() -> {
                ticker.tell(observer -> observer.resumed(tick));
                Pause.end(root(), tick);
            });
        }
    }

    /** Whether it was paused and not yet resumed. */
    public boolean isPaused() {
        return paused;
    }

    /**
     * Adds a branch below a control, between ticks. The control stays with the child that it was running.
     *
     * @throws BuildException if the branch has faults; the tree is then unchanged
     */
    public void insert(Node parent, int index, Node branch) {
        requireMine(parent);
        Objects.checkIndex(index, parent.children.length + 1);
        Structure.checkChildCount(parent, parent.children.length + 1);
        structure.prepare(branch, parent);
        structure.insert(parent, index, branch);
        restructured();
    }

    /**
     * Prunes a branch, even the root, and puts another in its place. The new one is wired first, so a key that
     * passes from one to the other should be exclusive to the tree, not to a node.
     *
     * @throws BuildException if the new branch has faults; the tree is then unchanged
     */
    public void replace(Node old, Node branch) {
        requireMine(old);
        structure.prepare(branch, old.parent);
        remove(old, branch);
    }

    /** Takes a branch out, between ticks. It is halted and shut down, and its clients are unregistered. */
    public void prune(Node branch) {
        requireMine(branch);
        Node parent = branch.parent;
        if (parent == null) {
            throw new IllegalArgumentException("The root cannot be pruned. Replace it, or close the tree.");
        }
        Structure.checkChildCount(parent, parent.children.length - 1);
        remove(branch, null);
    }

    private void remove(Node old, @Nullable Node replacement) {
        List<Node> removed = Structure.below(old);
        try {
            ticker.betweenTicks(() -> Lifecycle.halt(old, tick));
        } finally {
            try {
                Setup.shutDown(removed);
            } finally {
                structure.exchange(old, replacement);
                restructured();
                structure.forget(removed);
            }
        }
    }

    private void restructured() {
        needsSetup = true;
        structure.index();
        structure.choosePaths(tick.observers.length > 0);
        ticker.tell(TreeObserver::structureChanged);
    }

    /**
     * Waits until every asynchronous action and save has its answer, so that a run on a log gives the same result at
     * any speed. One that misses the limit is left to its own deadline and not waited for again.
     *
     * @return whether all answered in time
     */
    public boolean awaitWorkers(Duration limit) {
        return workers.await(limit);
    }

    /** Adds a handler that runs before every tick. It may write keys, and halt, pause or edit the tree. */
    public void beforeTick(Consumer<Tree> handler) {
        beforeTick = Lists.plus(beforeTick, handler);
    }

    /** Adds a handler that runs after every tick that did not throw. */
    public void afterTick(Consumer<Tree> handler) {
        afterTick = Lists.plus(afterTick, handler);
    }

    /** Adds an observer, between ticks. */
    public void observe(TreeObserver observer) {
        requireAtRest();
        tick.observers = Lists.plus(List.of(tick.observers), observer).toArray(new TreeObserver[0]);
        structure.choosePaths(true);
    }

    /** Removes an observer, between ticks; does nothing if it was not observing. */
    public void unobserve(TreeObserver observer) {
        tick.observers =
                Stream.of(tick.observers).filter(other -> other != observer).toArray(TreeObserver[]::new);
        if (!ticker.isBusy()) {
            structure.choosePaths(tick.observers.length > 0);
        }
    }

    /**
     * What the nodes remember between ticks, as numbers; equal situations give equal arrays. Keys, the time left on
     * timers and what leaves do not {@link Node#keep} are not in it, so it goes with stand-ins and a timer oracle.
     * An observer may also call it when the root has just answered.
     */
    public int[] saveState() {
        State state = State.saving(2 * nodes().size(), tick.number);
        keep(state);
        return state.toArray();
    }

    /** Goes back to a saved state of this tree. No hook is called. */
    public void restoreState(int[] saved) {
        requireAtRest();
        keep(State.restoring(saved, tick.number));
    }

    private void keep(State state) {
        tick.wakeUp = state.always(tick.wakeUp);
        structure.keep(state);
    }

    /** Its name; the root's unless another was given. */
    public String name() {
        return name;
    }

    /** The blackboard that it is wired to. */
    public Blackboard blackboard() {
        return blackboard;
    }

    /** The top node. */
    public Node root() {
        return structure.root();
    }

    /** All nodes, depth first, so that a node's id is its index. */
    public List<Node> nodes() {
        return structure.nodes();
    }

    /** The first node with this name. */
    public Optional<Node> find(String name) {
        return nodes().stream().filter(node -> node.name().equals(name)).findFirst();
    }

    /** The root's last answer; IDLE before the first tick and after a halt. */
    public Status status() {
        return root().status();
    }

    /** The deepest node that decided the last tick: the running leaf, or the one that ended it. Empty while idle. */
    public Optional<Node> tip() {
        return status() == Status.IDLE ? Optional.empty() : Optional.of(Reasons.tip(root()));
    }

    /** How many ticks it has made, paused ones included. */
    public long tickCount() {
        return tick.number;
    }

    /** Halts the tree, shuts its nodes down and gives up its exclusive keys. Values stay. A second call does nothing. */
    @Override
    public void close() {
        if (closed) {
            return;
        }
        requireAtRest();
        try {
            halt();
        } finally {
            closed = true;
            try {
                Setup.shutDown(nodes());
            } finally {
                ticker.tell(TreeObserver::closed);
                structure.releaseKeys(exclusiveOwner);
            }
        }
    }

    private void call(List<Consumer<Tree>> handlers) {
        for (int i = 0; i < handlers.size(); i++) {
            handlers.get(i).accept(this);
        }
    }

    private void requireMine(Node node) {
        requireAtRest();
        if (node.tree != this) {
            throw new IllegalArgumentException(node + " is not in the tree " + name + ".");
        }
    }

    private void requireAtRest() {
        if (closed || ticker.isBusy()) {
            throw new IllegalStateException("The tree " + name
                    + (closed ? " is closed." : " is in the middle of a tick. Use beforeTick or afterTick."));
        }
    }
}
