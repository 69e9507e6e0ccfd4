package dev.tiller.benchmarks.tick;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One steady tick of each workload on each side. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class TickBenchmark {
    @Param
    public Workload workload;

    @Param
    public Side side;

    private Subject subject;

    public TickBenchmark() {}

    @Setup
    public void build() {
        subject = side.build(workload);
        // Every side is measured as a long-running program has it: without the litter of building in between.
        System.gc();
    }

    @Benchmark
    public void tick() {
        subject.tick();
    }
}
