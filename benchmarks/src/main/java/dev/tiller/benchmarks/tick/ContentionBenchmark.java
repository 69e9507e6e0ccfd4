package dev.tiller.benchmarks.tick;

import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Registry;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Group;
import org.openjdk.jmh.annotations.GroupThreads;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Batches of ten writes through the pntOS face: alone, and from four threads while the chain workload ticks. */
@State(Scope.Group)
@SuppressWarnings("NullAway.Init")
public class ContentionBenchmark {
    private static final List<String> KEYS =
            IntStream.range(0, 10).mapToObj(i -> "in" + i).toList();

    private TillerSubject subject;
    private Registry registry;

    public ContentionBenchmark() {}

    @Setup
    public void build() {
        subject = new TillerSubject(TillerSubject.root(Workload.CHAIN), Workload.CHAIN, false);
        registry = subject.tree.blackboard().registry("writer");
    }

    @Benchmark
    @Group("contended")
    public void tick() {
        subject.tick();
    }

    @Benchmark
    @Group("contended")
    @GroupThreads(4)
    public void write() {
        batch();
    }

    /** Writes to the group that the tree uses. */
    @Benchmark
    @Group("alone")
    public void batch() {
        try (KeyValueStore store = registry.batchStart("chain")) {
            for (int i = 0; i < KEYS.size(); i++) {
                store.set(KEYS.get(i), i + 0.5);
            }
        }
    }
}
