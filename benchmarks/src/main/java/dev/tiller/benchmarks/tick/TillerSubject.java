package dev.tiller.benchmarks.tick;

import static dev.tiller.bt.nodes.Nodes.reactiveFallback;
import static dev.tiller.bt.nodes.Nodes.reactiveSequence;
import static dev.tiller.bt.nodes.Nodes.sequence;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.Client;
import dev.tiller.bt.Node;
import dev.tiller.bt.NodeType;
import dev.tiller.bt.Palette;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.bt.mission.MissionWriter;
import dev.tiller.bt.testing.ManualClock;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The workloads on Tiller, through its public API. */
final class TillerSubject implements Subject {
    final Tree tree;
    private final Workload workload;

    TillerSubject(Node root, Workload workload, boolean activityStream) {
        this.workload = workload;
        Blackboard board = new Blackboard();
        tree = Tree.of(root, board, new ManualClock());
        Client sensor = board.client("sensor");
        sensor.doubleWriter("/chain/k0").set(100);
        for (int i = 0; i < Workload.BRANCHES; i++) {
            sensor.doubleWriter("/levels/k" + i).set(Workload.level(i));
        }
        if (activityStream) {
            board.activity().enable();
        }
    }

    static Node root(Workload workload) {
        return switch (workload) {
            case WIDE -> wide(Workload.DEPTH, 0);
            case REACTIVE ->
                reactiveFallback(
                        "modes",
                        IntStream.range(0, Workload.BRANCHES)
                                .mapToObj(TillerSubject::branch)
                                .toArray(Node[]::new));
            case CHAIN ->
                sequence(
                        "chain",
                        IntStream.range(0, Workload.LINKS)
                                .mapToObj(TillerSubject::link)
                                .toArray(Node[]::new));
        };
    }

    static Node wide(int depth, int index) {
        if (depth == 0) {
            return TillerLeaves.counter(index);
        }
        return sequence(
                "steps",
                IntStream.range(0, Workload.WIDTH)
                        .mapToObj(i -> wide(depth - 1, index * Workload.WIDTH + i))
                        .toArray(Node[]::new));
    }

    private static Node branch(int index) {
        return reactiveSequence(
                "mode",
                TillerLeaves.check(index).with("level", "{/levels/k" + index + "}"),
                new TillerLeaves.KeepCounting().with("step", Integer.toString(1 + index % Workload.CLASSES)));
    }

    private static Node link(int index) {
        return TillerLeaves.link(index)
                .with("in", "{/chain/k" + index + "}")
                .with("out", "{/chain/k" + (index + 1) + "}");
    }

    static Palette palette() {
        Palette palette = Palette.standard()
                .with(NodeType.of("KeepCounting", "A benchmark leaf.", TillerLeaves.KeepCounting::new));
        List<IntFunction<Node>> families = List.of(TillerLeaves::counter, TillerLeaves::check, TillerLeaves::link);
        for (IntFunction<Node> family : families) {
            for (int i = 0; i < Workload.CLASSES; i++) {
                int index = i;
                palette = palette.with(
                        NodeType.of(family.apply(i).type(), "A benchmark leaf.", () -> family.apply(index)));
            }
        }
        return palette;
    }

    static String xml(Node root) {
        return MissionWriter.write(root, palette());
    }

    static Node load(String xml) {
        return new MissionLoader(palette()).load("benchmark.xml", xml).root();
    }

    @Override
    public void tick() {
        tree.tick();
    }

    @Override
    public double answer() {
        if (workload == Workload.CHAIN) {
            return (Double) tree.blackboard().peek("/chain/k" + Workload.LINKS).orElseThrow();
        }
        return (double) tree.nodes().stream()
                .mapToLong(node -> node instanceof TillerLeaves.Counter leaf ? leaf.count : 0)
                .sum();
    }
}
