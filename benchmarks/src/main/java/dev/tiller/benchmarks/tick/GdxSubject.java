package dev.tiller.benchmarks.tick;

import static dev.tiller.bt.nodes.Nodes.action;

import com.badlogic.gdx.ai.btree.BehaviorTree;
import com.badlogic.gdx.ai.btree.Task;
import com.badlogic.gdx.ai.btree.branch.DynamicGuardSelector;
import com.badlogic.gdx.ai.btree.branch.Sequence;
import java.util.ArrayList;
import java.util.List;

/** The workloads on gdx-ai. Its reactive fallback is the guard selector, which has no node for each branch. */
final class GdxSubject implements Subject {
    final List<GdxLeaves.Base> checks = new ArrayList<>();
    final List<GdxLeaves.Base> actions = new ArrayList<>();
    private final double[] keys = new double[Workload.LINKS + 1];
    private final Workload workload;
    private final BehaviorTree<double[]> tree;

    GdxSubject(Workload workload) {
        this.workload = workload;
        Task<double[]> root = switch (workload) {
            case WIDE -> wide(Workload.DEPTH);
            case REACTIVE -> reactive();
            case CHAIN -> chain();
        };
        tree = new BehaviorTree<>(root, keys);
    }

    private Task<double[]> wide(int depth) {
        if (depth == 0) {
            return action(GdxLeaves.counter(actions.size()));
        }
        Task<double[]> sequence = new Sequence<>();
        for (int i = 0; i < Workload.WIDTH; i++) {
            sequence.addChild(wide(depth - 1));
        }
        return sequence;
    }

    private Task<double[]> reactive() {
        Task<double[]> selector = new DynamicGuardSelector<>();
        for (int i = 0; i < Workload.BRANCHES; i++) {
            keys[i] = Workload.level(i);
            checks.add(GdxLeaves.check(i).on(keys, i));
            GdxLeaves.Base action = action(GdxLeaves.counter(i));
            action.answer = Task.Status.RUNNING;
            action.setGuard(checks.get(i));
            selector.addChild(action);
        }
        return selector;
    }

    private Task<double[]> chain() {
        keys[0] = 100;
        Task<double[]> sequence = new Sequence<>();
        for (int i = 0; i < Workload.LINKS; i++) {
            sequence.addChild(action(GdxLeaves.link(i).on(keys, i)));
        }
        return sequence;
    }

    private GdxLeaves.Base action(GdxLeaves.Base leaf) {
        actions.add(leaf);
        return leaf;
    }

    @Override
    public void tick() {
        tree.step();
    }

    @Override
    public double answer() {
        return workload == Workload.CHAIN
                ? keys[Workload.LINKS]
                : (double) actions.stream().mapToLong(leaf -> leaf.count).sum();
    }
}
