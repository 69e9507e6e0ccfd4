package dev.tiller.benchmarks.tick;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.MissionLoader;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Loading and ticking the wide workload at 11,111 and 111,111 nodes, in turns. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class ScaleBenchmark {
    private record Size(String xml, Tree tree) {}

    private final MissionLoader loader = new MissionLoader(TillerSubject.palette());
    private List<Size> sizes;
    private Size size;
    private int turn;

    public ScaleBenchmark() {}

    @Setup
    public void write() {
        sizes = Stream.of(4, 5)
                .map(depth -> TillerSubject.xml(TillerSubject.wide(depth, 0)))
                .map(xml -> new Size(xml, treeOf(xml)))
                .toList();
        System.gc();
    }

    @Setup(Level.Iteration)
    public void changeSizes() {
        size = sizes.get(turn++ % 2);
    }

    /** From the mission's text to a wired tree. */
    @Benchmark
    public Tree load() {
        return treeOf(size.xml());
    }

    @Benchmark
    public void tick() {
        size.tree().tick();
    }

    private Tree treeOf(String xml) {
        return loader.load("wide.xml", xml).build(new Blackboard(), () -> 0);
    }
}
