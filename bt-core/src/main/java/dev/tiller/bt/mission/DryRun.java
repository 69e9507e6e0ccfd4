package dev.tiller.bt.mission;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Node;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import dev.tiller.bt.TreeObserver;
import dev.tiller.bt.nodes.Scripted;
import dev.tiller.bt.testing.ManualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Ticks a mission on a manual clock, and notes which of its leaves are ticked and halted. One thread only. */
public final class DryRun implements AutoCloseable {
    private static final Duration WORKER_LIMIT = Duration.ofSeconds(10);

    /**
     * What one tick did. The lists are in the order of events, repeats included.
     *
     * @param status the root's answer
     * @param ticked the leaves that were ticked
     * @param halted the leaves that were halted while they ran
     */
    public record Step(Status status, List<Node> ticked, List<Node> halted) {
        /** The same step with only its {@link Scripted} leaves, which is how conformance traces are written. */
        public Step scriptedOnly() {
            return new Step(
                    status,
                    ticked.stream().filter(Scripted.class::isInstance).toList(),
                    halted.stream().filter(Scripted.class::isInstance).toList());
        }
    }

    private final ManualClock clock = new ManualClock();
    private final Duration period;
    private final Tree tree;
    private final List<Node> ticked = new ArrayList<>();
    private final List<Node> halted = new ArrayList<>();

    /**
     * Builds the mission's tree. Its first tick is at time zero, and each next one a period later.
     *
     * @throws MissionException if it cannot be built
     */
    public DryRun(Mission mission, Blackboard blackboard, Duration period) {
        this.period = period;
        tree = mission.build(blackboard, clock);
        tree.observe(new TreeObserver() {
            @Override
            public void nodeEntered(Node node) {
                if (node.kind().isLeaf()) {
                    ticked.add(node);
                }
            }

            @Override
            public void nodeHalted(Node node) {
                if (node.kind().isLeaf()) {
                    halted.add(node);
                }
            }
        });
    }

    /** Ticks once, also after the root has finished, and lets asynchronous work catch up. */
    public Step tick() {
        ticked.clear();
        halted.clear();
        Status status = tree.tick();
        tree.awaitWorkers(WORKER_LIMIT);
        clock.advance(period);
        return new Step(status, List.copyOf(ticked), List.copyOf(halted));
    }

    /** Halts whatever still runs, which may write keys: look at the blackboard first. */
    @Override
    public void close() {
        tree.close();
    }
}
