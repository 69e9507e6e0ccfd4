package dev.tiller.benchmarks.tick;

import com.badlogic.gdx.ai.btree.Task;

/** The floor: the leaves called from a loop, with no tree, no access checks and no stamps. */
final class LoopSubject implements Subject {
    private final GdxSubject leaves;
    private final GdxLeaves.Base[] checks;
    private final GdxLeaves.Base[] actions;

    LoopSubject(Workload workload) {
        leaves = new GdxSubject(workload);
        checks = leaves.checks.toArray(new GdxLeaves.Base[0]);
        actions = leaves.actions.toArray(new GdxLeaves.Base[0]);
    }

    @Override
    public void tick() {
        if (checks.length == 0) {
            for (GdxLeaves.Base action : actions) {
                action.execute();
            }
        }
        for (int i = 0; i < checks.length; i++) {
            if (checks[i].execute() == Task.Status.SUCCEEDED) {
                actions[i].execute();
                return;
            }
        }
    }

    @Override
    public double answer() {
        return leaves.answer();
    }
}
