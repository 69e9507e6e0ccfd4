package dev.tiller.benchmarks.tick;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One steady tick of a workload, on two sides that take turns. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class TickBenchmark {
    @Param
    public Workload workload;

    @Param("TILLER")
    public Side first;

    @Param("GDX")
    public Side second;

    private List<Subject> subjects;
    private Subject subject;
    private int turn;

    public TickBenchmark() {}

    @Setup
    public void build() {
        subjects = List.of(first.build(workload), second.build(workload));
        // Every side is measured as a long-running program has it: without the litter of building in between.
        System.gc();
    }

    @Setup(Level.Iteration)
    public void changeSides() {
        subject = subjects.get(turn++ % 2);
    }

    @Benchmark
    public void tick() {
        subject.tick();
    }
}
