package dev.tiller.bt.recording;

import dev.tiller.blackboard.ActivityEvent;
import dev.tiller.blackboard.ActivityObserver;
import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.TickException;
import dev.tiller.bt.Tree;
import dev.tiller.bt.TreeObserver;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The recorder's part on the acting threads: it notes events, and asks a node for its reason only when it has news. */
final class Capture implements TreeObserver, ActivityObserver {
    private static final long NEVER = Long.MIN_VALUE;

    private final Tree tree;
    private final Journal journal;
    private final BitSet clients = new BitSet();
    private final TickNotes notes = new TickNotes();
    private volatile @Nullable Thread treeThread;
    private volatile long latestNanos;
    private volatile boolean clockStarted;
    private int currentNode = TreeShape.NO_NODE;
    private long tickNumber;
    private boolean ticking;
    private boolean halting;
    private boolean inHooks;

    // For each node: the last tick that visited it, and as bit sets the results it gave then and in the tick before.
    private long[] visited = {};
    private int[] results = {};
    private int[] earlierResults = {};

    /** Whether a node has written a key, or a node below it has had news, since its last result. */
    private boolean[] mayHaveNewReason = {};

    Capture(Tree tree, Journal journal) {
        this.tree = tree;
        this.journal = journal;
        latestNanos = tree.blackboard().nanos();
    }

    void startClockAt(long nanos) {
        if (!clockStarted) {
            clockStarted = true;
            latestNanos = nanos;
            journal.addDefinition(Event.Kind.CLOCK_START, nanos, null);
        }
    }

    void log(String level, String source, String message) {
        journal.add(Event.Kind.LINE, latestNanos, 0, TreeShape.NO_NODE, "", new Line.Log(level, source, message));
    }

    long latestNanos() {
        return latestNanos;
    }

    @Override
    public void onActivity(ActivityEvent event) {
        // A listener that runs as the tick ends is on the tree's thread too, but is none of the tree's doing.
        if (Thread.currentThread() == treeThread && (ticking || (event.inTick() && clients.get(event.clientId())))) {
            if (ticking) {
                notes.activity(currentNode, event);
            } else {
                journal.add(Event.Kind.TREE_ACTIVITY, currentNode, event);
            }
            if (currentNode != TreeShape.NO_NODE && Event.isChange(event.type())) {
                mayHaveNewReason[currentNode] = true;
            }
        } else {
            journal.add(Event.Kind.OUTSIDE_ACTIVITY, TreeShape.NO_NODE, event);
        }
    }

    @Override
    public void onBatchEnd(String group) {
        mark(Event.Kind.BATCH_END);
    }

    @Override
    public void tickStarted(Tick tick) {
        startClockAt(tick.nanos());
        begin(tick, false);
        notes.begin();
        ticking = true;
    }

    @Override
    public void nodeEntered(Node node) {
        currentNode = node.id();
    }

    @Override
    public void nodeTicked(Node node, Status status) {
        int id = node.id();
        if (visited[id] != tickNumber) {
            earlierResults[id] = visited[id] == tickNumber - 1 ? results[id] : 0;
            results[id] = 0;
            visited[id] = tickNumber;
        }
        int bit = 1 << status.ordinal();
        boolean news = ((results[id] | earlierResults[id]) & bit) == 0;
        results[id] |= bit;
        boolean ask = news || mayHaveNewReason[id];
        mayHaveNewReason[id] = false;
        Node parent = node.parent();
        currentNode = parent == null ? TreeShape.NO_NODE : parent.id();
        result(id, status.name(), news, ask ? node.reason() : null);
        // A parent's reason often quotes its child's.
        for (; news && parent != null && !mayHaveNewReason[parent.id()]; parent = parent.parent()) {
            mayHaveNewReason[parent.id()] = true;
        }
    }

    @Override
    public void nodeHalted(Node node) {
        visited[node.id()] = NEVER;
        result(node.id(), Line.HALTED, true, "");
        if (halting && node.parent() == null) {
            halting = false;
            mark(Event.Kind.HALT_END);
        }
    }

    @Override
    public void tickEnded(Tick tick, Status status) {
        ticking = false;
        notes.end(journal, latestNanos, tickNumber, status.name(), null);
    }

    @Override
    public void failed(TickException error) {
        String message = String.valueOf(error.getMessage());
        Arrays.fill(visited, NEVER);
        if (ticking) {
            notes.end(journal, latestNanos, tickNumber, Line.ERROR, message);
        } else {
            log("ERROR", tree.name(), message);
            mark(Event.Kind.HALT_END);
        }
        ticking = false;
        halting = false;
    }

    @Override
    public void halted(Tick tick) {
        begin(tick, true);
        halting = tree.root().isRunning();
    }

    @Override
    public void paused(Tick tick) {
        begin(tick, false);
        mark(Event.Kind.PAUSE);
        inHooks = true;
    }

    @Override
    public void resumed(Tick tick) {
        begin(tick, false);
        mark(Event.Kind.RESUME);
        inHooks = true;
    }

    @Override
    public void tickSkipped(String why) {
        log("WARN", tree.name(), "A tick was skipped: " + why);
    }

    @Override
    public void structureChanged() {
        int size = tree.nodes().size();
        clients.clear();
        tree.nodes().forEach(node -> node.clients().forEach(client -> clients.set(client.id())));
        notes.forget();
        visited = new long[size];
        results = new int[size];
        earlierResults = new int[size];
        mayHaveNewReason = new boolean[size];
        Arrays.fill(visited, NEVER);
        journal.addDefinition(Event.Kind.SHAPE, latestNanos, TreeShape.of(tree));
    }

    private void begin(Tick tick, boolean mustBeRecorded) {
        if (inHooks) {
            inHooks = false;
            mark(Event.Kind.HOOKS_END);
        }
        treeThread = Thread.currentThread();
        latestNanos = tick.nanos();
        tickNumber = tick.number();
        currentNode = TreeShape.NO_NODE;
        if (journal.recover(latestNanos, mustBeRecorded)) {
            notes.forget();
            Arrays.fill(visited, NEVER);
        }
    }

    private void result(int node, String status, boolean news, @Nullable String reason) {
        if (ticking) {
            notes.result(node, status, news, reason);
        } else {
            journal.add(Event.Kind.RESULT, latestNanos, news ? 1 : 0, node, status, reason);
        }
    }

    private void mark(Event.Kind kind) {
        journal.add(kind, latestNanos, 0, TreeShape.NO_NODE, "", null);
    }
}
