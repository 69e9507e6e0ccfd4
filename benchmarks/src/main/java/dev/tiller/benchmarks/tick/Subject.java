package dev.tiller.benchmarks.tick;

/** One workload as one side built it. */
interface Subject {
    void tick();

    /** The sum of what the leaves counted, or the last value of the chain. All sides must agree on it. */
    double answer();
}
