package dev.tiller.viz.live;

import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tick;
import dev.tiller.bt.Tree;
import dev.tiller.bt.TreeObserver;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Pause, single step and breakpoints. It holds the ticking thread between ticks, never inside one, so the blackboard
 * stays open to plugins and to the operator.
 */
final class Debugger implements TreeObserver {
    private final Tree tree;
    private final List<Node> breakpoints = new CopyOnWriteArrayList<>();
    private volatile List<Node> nodes;
    private volatile boolean paused;
    private @Nullable Node stoppedAt;
    private int steps;
    private boolean released;

    // Only the ticking thread uses these. They cover all nodes, so a new breakpoint knows its node's last result.
    private Status[] results = {};
    private long[] resultTicks = {};
    private long tickNumber;

    Debugger(Tree tree) {
        this.tree = tree;
        nodes = List.copyOf(tree.nodes());
        forgetResults();
    }

    /** Called before each tick. Returns at once unless the run is paused. */
    void awaitTurn() {
        if (!paused) {
            return;
        }
        synchronized (this) {
            try {
                while (paused && steps == 0) {
                    wait();
                }
                steps = Math.max(0, steps - 1);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    synchronized void pause() {
        paused = !released;
    }

    synchronized void resume() {
        paused = false;
        steps = 0;
        stoppedAt = null;
        notifyAll();
    }

    /** Lets one more tick through, and pauses. */
    synchronized void step() {
        pause();
        steps++;
        stoppedAt = null;
        notifyAll();
    }

    /** Resumes for good, so that the run can end. */
    synchronized void release() {
        released = true;
        resume();
    }

    synchronized void setBreakpoint(long id, boolean set) {
        List<Node> current = nodes;
        if (id < 0 || id >= current.size()) {
            throw new Refusal(Refusal.BAD_REQUEST, "The tree has no node " + id + ".");
        }
        breakpoints.remove(current.get((int) id));
        if (set) {
            breakpoints.add(current.get((int) id));
        }
    }

    /** As members of a JSON object. */
    synchronized String state() {
        List<Integer> ids = new ArrayList<>();
        breakpoints.forEach(node -> ids.add(nodes.indexOf(node)));
        int stop = stoppedAt == null ? -1 : nodes.indexOf(stoppedAt);
        return "\"paused\":" + paused + ",\"breakpoints\":" + ids + ",\"stoppedAt\":" + stop;
    }

    @Override
    public void tickStarted(Tick tick) {
        if (!tree.isPaused()) {
            tickNumber++;
        }
    }

    @Override
    public void nodeTicked(Node node, Status status) {
        int id = node.id();
        // Stopping on every visit would make a breakpoint on a guard, which every tick visits, useless.
        boolean news = results[id] != status || resultTicks[id] < tickNumber - 1;
        results[id] = status;
        resultTicks[id] = tickNumber;
        if (news && breakpoints.contains(node)) {
            stopAt(node);
        }
    }

    @Override
    public void nodeHalted(Node node) {
        nodeTicked(node, Status.IDLE);
    }

    @Override
    public synchronized void structureChanged() {
        nodes = List.copyOf(tree.nodes());
        breakpoints.retainAll(nodes);
        forgetResults();
    }

    private synchronized void stopAt(Node node) {
        pause();
        steps = 0;
        stoppedAt = node;
    }

    private void forgetResults() {
        results = new Status[nodes.size()];
        resultTicks = new long[nodes.size()];
    }
}
