package dev.tiller.benchmarks.tick;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.MissionLoader;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Loading and ticking the wide workload at 11,111 and 111,111 nodes. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class ScaleBenchmark {
    @Param({"4", "5"})
    public int depth;

    /** Ten small trees ticked in turn fill the caches as one large tree does, which makes the sizes comparable. */
    @Param("1")
    public int copies;

    private MissionLoader loader;
    private String xml;
    private List<Tree> trees;

    public ScaleBenchmark() {}

    @Setup
    public void write() {
        loader = new MissionLoader(TillerSubject.palette());
        xml = TillerSubject.xml(TillerSubject.wide(depth, 0));
        trees = Stream.generate(this::load).limit(copies).toList();
        System.gc();
    }

    /** From the mission's text to a wired tree. */
    @Benchmark
    public Tree load() {
        return loader.load("wide.xml", xml).build(new Blackboard(), () -> 0);
    }

    @Benchmark
    public void tick() {
        trees.forEach(Tree::tick);
    }
}
