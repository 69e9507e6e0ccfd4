package dev.tiller.benchmarks.tick;

/** The three trees that every side builds. Each cycles through four classes of leaf, so that no call is inlined away. */
public enum Workload {
    /** 1,111 nodes: sequences ten wide and three deep over counting leaves. */
    WIDE(1.5),
    /** A reactive fallback of 20 branches, each a condition on a key and a running action; the last one is active. */
    REACTIVE(1),
    /** 100 leaves, each reading a real and writing the next. */
    CHAIN(1.5);

    static final int WIDTH = 10;
    static final int DEPTH = 3;
    static final int BRANCHES = 20;
    static final int LINKS = 100;
    static final int CLASSES = 4;

    /** How many times gdx-ai's speed is wanted. */
    final double target;

    Workload(double target) {
        this.target = target;
    }

    /** A value for a branch's key that passes its condition only in the last branch. */
    static double level(int branch) {
        boolean wantsHigh = branch % 2 == 0;
        return wantsHigh == (branch == BRANCHES - 1) ? 1 : -1;
    }
}
