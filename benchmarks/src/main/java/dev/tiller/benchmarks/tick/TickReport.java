package dev.tiller.benchmarks.tick;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Properties;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.util.Statistics;

/** Measures every side in turn, several times over, prints the ratios, and exits with 1 if a target is missed. */
public final class TickReport {
    /** For the comparison with gdx-ai, whose margins are the narrowest. */
    private static final int PEER_ROUNDS = 7;

    private static final int ROUNDS = 3;
    private static final int TURNS = 8;
    private static final long TICK_TURN_MILLIS = 50;
    private static final long LOAD_TURN_MILLIS = 300;
    private static final long BATCH_MILLIS = 600;
    private static final long CONTENDED_MILLIS = 2000;

    /** "As fast" allows for where the collector happens to put two equal trees. */
    private static final double SAME_SPEED = 1.15;

    /** "Linear" allows for noise and the collector; a quadratic cost would show as 10. */
    private static final double LINEAR = 2;

    private final Properties python = new Properties();
    private boolean allMet = true;

    private TickReport() {}

    /** Takes the file that {@code tick_peers.py time} wrote. */
    public static void main(String[] arguments) throws IOException, RunnerException {
        TickReport report = new TickReport();
        try (Reader peers = Files.newBufferedReader(Path.of(arguments[0]))) {
            report.python.load(peers);
        }
        System.out.println(
                "Java " + Runtime.version() + ", " + Runtime.getRuntime().availableProcessors()
                        + " processors. Medians, with the lowest and highest of separate JVMs.");
        for (Workload workload : Workload.values()) {
            report.ticks(workload);
        }
        report.scale();
        report.contention();
        System.exit(report.allMet ? 0 : 1);
    }

    private void ticks(Workload workload) throws RunnerException {
        Comparison gdx = new Comparison();
        Comparison stream = new Comparison();
        Comparison xml = new Comparison();
        for (int round = 0; round < PEER_ROUNDS; round++) {
            gdx.add(tickInTurns(workload, Side.TILLER, Side.GDX));
        }
        for (int round = 0; round < ROUNDS; round++) {
            xml.add(tickInTurns(workload, Side.TILLER, Side.XML));
            // Not beside the same tree with its stream off, which would share its compiled code and be slowed.
            stream.add(tickInTurns(workload, Side.STREAM, Side.GDX));
        }
        System.out.println("\n" + workload + ", microseconds a tick");
        show(Side.TILLER.label, gdx.first());
        show(Side.STREAM.label, stream.first());
        show(Side.XML.label, xml.second());
        show(Side.GDX.label, gdx.second());
        show(
                Side.FLOOR.label,
                Samples.text(tickInTurns(workload, Side.TILLER, Side.FLOOR).second()));
        double pyTrees = fromPython(workload.name());
        show(
                "py_trees",
                Samples.text(pyTrees) + ", "
                        + Samples.text(pyTrees / gdx.first().median()) + " times Tiller's");
        Samples speed = gdx.ratio();
        judge(speed.median() >= workload.target, speed + " times gdx-ai's speed; target " + workload.target);
        atMost(speed.over(stream.ratio()), "times the cost with the activity stream on", 3);
        atMost(xml.ratio(), "times the cost from XML", SAME_SPEED);
        double off = Allocation.bytesPerTick(Side.TILLER.build(workload));
        double on = Allocation.bytesPerTick(Side.STREAM.build(workload));
        judge(off == 0 && on == 0, off + " bytes allocated a tick, " + on + " with the stream on; target 0");
    }

    private static Jmh.Pair tickInTurns(Workload workload, Side first, Side second) throws RunnerException {
        return Jmh.inTurns(
                TickBenchmark.class,
                "tick",
                TICK_TURN_MILLIS,
                TURNS,
                "workload",
                workload.name(),
                "first",
                first.name(),
                "second",
                second.name());
    }

    private static void show(String side, Object time) {
        System.out.printf("  %-22s %s%n", side, time);
    }

    private void scale() throws RunnerException {
        System.out.println("\nSize: WIDE at 11,111 and 111,111 nodes");
        Samples smallLoad = growth("load", LOAD_TURN_MILLIS);
        atMost(smallLoad.times(10 / 11_111.0), "ms to load 10,000 nodes", 40);
        growth("tick", TICK_TURN_MILLIS);
    }

    /** Returns the smaller tree's times. */
    private Samples growth(String what, long turnMillis) throws RunnerException {
        Comparison sizes = new Comparison();
        for (int round = 0; round < ROUNDS; round++) {
            sizes.add(Jmh.inTurns(ScaleBenchmark.class, what, turnMillis, TURNS));
        }
        System.out.println("  " + what + ": " + sizes.first().times(1e-3) + " ms and "
                + sizes.second().times(1e-3) + " ms");
        atMost(sizes.ratio().times(0.1), "times the cost to " + what + " a node, at ten times the size", LINEAR);
        return sizes.first();
    }

    private void contention() throws RunnerException {
        System.out.println("\nBatches of ten writes");
        double alone = Jmh.run(ContentionBenchmark.class, "alone", Mode.AverageTime, BATCH_MILLIS)
                .getPrimaryResult()
                .getScore();
        double cobra = fromPython("COBRA_BATCH");
        System.out.println("  one thread: " + Samples.text(1e6 / alone) + " a second; Cobra's registry: "
                + Samples.text(1e6 / cobra) + ", which is " + Samples.text(cobra / alone) + " times slower");
        var parts = Jmh.run(ContentionBenchmark.class, "contended", Mode.SampleTime, CONTENDED_MILLIS)
                .getSecondaryResults();
        Statistics tick = Objects.requireNonNull(parts.get("tick")).getStatistics();
        System.out.println("  a CHAIN tick while four threads write batches without a pause: median "
                + Samples.text(tick.getPercentile(50)) + " us, 99.9th percentile "
                + Samples.text(tick.getPercentile(99.9)) + " us");
    }

    private double fromPython(String name) {
        return Double.parseDouble(python.getProperty(name));
    }

    private void atMost(Samples measured, String what, double limit) {
        judge(measured.median() <= limit, measured + " " + what + "; target at most " + Samples.text(limit));
    }

    private void judge(boolean met, String line) {
        allMet &= met;
        System.out.println((met ? "  met     " : "  MISSED  ") + line);
    }
}
