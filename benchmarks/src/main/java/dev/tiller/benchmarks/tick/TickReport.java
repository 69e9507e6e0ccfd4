package dev.tiller.benchmarks.tick;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Function;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.util.Statistics;

/** Measures every side in turn, several times over, prints the ratios, and exits with 1 if a target is missed. */
public final class TickReport {
    private static final int ROUNDS = 5;
    private static final int SCALE_ROUNDS = 2;
    private static final long TICK_MILLIS = 600;
    private static final long LONG_MILLIS = 2000;

    /** "As fast" allows for what separate JVMs differ by anyway. */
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
        Map<Side, Samples> times = new EnumMap<>(Side.class);
        Function<Side, Samples> of = side -> times.computeIfAbsent(side, absent -> new Samples());
        for (int round = 0; round < ROUNDS; round++) {
            for (Side side : Side.values()) {
                if (side != Side.FLOOR || round == 0) {
                    of.apply(side)
                            .add(Jmh.mean(
                                    TickBenchmark.class,
                                    "tick",
                                    TICK_MILLIS,
                                    "workload",
                                    workload.name(),
                                    "side",
                                    side.name()));
                }
            }
        }
        System.out.println("\n" + workload + ", microseconds a tick");
        times.forEach((side, time) -> System.out.printf("  %-22s %s%n", side.label, time));
        Samples tiller = of.apply(Side.TILLER);
        double pyTrees = fromPython(workload.name());
        System.out.printf(
                "  %-22s %s, %s times Tiller's%n",
                "py_trees", Samples.text(pyTrees), Samples.text(pyTrees / tiller.median()));
        Samples speed = of.apply(Side.GDX).over(tiller);
        judge(speed.median() >= workload.target, speed + " times gdx-ai's speed; target " + workload.target);
        atMost(of.apply(Side.STREAM).over(tiller), "times the cost with the activity stream on", 3);
        atMost(of.apply(Side.XML).over(tiller), "times the cost from XML", SAME_SPEED);
        double off = Allocation.bytesPerTick(Side.TILLER.build(workload));
        double on = Allocation.bytesPerTick(Side.STREAM.build(workload));
        judge(off == 0 && on == 0, off + " bytes allocated a tick, " + on + " with the stream on; target 0");
    }

    private void scale() throws RunnerException {
        System.out.println("\nSize: WIDE at 11,111 and 111,111 nodes");
        Samples smallLoad = millis("load", LONG_MILLIS, 4, 1);
        Samples largeLoad = millis("load", LONG_MILLIS, 5, 1);
        System.out.println("  load: " + smallLoad + " ms and " + largeLoad + " ms");
        atMost(smallLoad.times(10_000 / 11_111.0), "ms to load 10,000 nodes", 40);
        atMost(largeLoad.over(smallLoad).times(0.1), "times the cost of loading a node, at ten times the size", LINEAR);
        Samples largeTick = millis("tick", TICK_MILLIS, 5, 1);
        Samples smallTick = millis("tick", TICK_MILLIS, 4, 1);
        System.out.println("  tick: " + smallTick + " ms and " + largeTick + " ms; ten small trees in turn: "
                + millis("tick", TICK_MILLIS, 4, 10) + " ms");
        atMost(largeTick.over(smallTick).times(0.1), "times the cost of ticking a node, at ten times the size", LINEAR);
    }

    private static Samples millis(String what, long measureMillis, int depth, int copies) throws RunnerException {
        Samples times = new Samples();
        for (int round = 0; round < SCALE_ROUNDS; round++) {
            times.add(Jmh.mean(ScaleBenchmark.class, what, measureMillis, "depth", "" + depth, "copies", "" + copies)
                    / 1000);
        }
        return times;
    }

    private void contention() throws RunnerException {
        System.out.println("\nBatches of ten writes");
        double alone = Jmh.mean(ContentionBenchmark.class, "alone", TICK_MILLIS);
        double cobra = fromPython("COBRA_BATCH");
        System.out.println("  one thread: " + Samples.text(1e6 / alone) + " a second; Cobra's registry: "
                + Samples.text(1e6 / cobra) + ", which is " + Samples.text(cobra / alone) + " times slower");
        var parts = Jmh.run(ContentionBenchmark.class, "contended", Mode.SampleTime, LONG_MILLIS)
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
