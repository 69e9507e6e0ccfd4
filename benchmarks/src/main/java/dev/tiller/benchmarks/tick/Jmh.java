package dev.tiller.benchmarks.tick;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark in a fresh JVM. Results are in microseconds. */
final class Jmh {
    private Jmh() {}

    /** The mean times of the two things that a benchmark takes turns on. */
    record Pair(double first, double second) {}

    /** Warms up for a time and then measures for as long. */
    static RunResult run(Class<?> type, String name, Mode mode, long millis) throws RunnerException {
        return new Runner(options(type, name, millis, 1).mode(mode).build()).runSingle();
    }

    /**
     * Runs a benchmark that changes sides with each iteration. A shared machine's speed can change by half within a
     * second, and only such short turns give both sides the same share of that.
     *
     * @param turns how many each side has to warm up, and as many again to be measured
     * @param parameters name, value, name, value
     */
    static Pair inTurns(Class<?> type, String name, long turnMillis, int turns, String... parameters)
            throws RunnerException {
        ChainedOptionsBuilder options =
                options(type, name, turnMillis, 2 * turns).mode(Mode.AverageTime);
        for (int i = 0; i < parameters.length; i += 2) {
            options.param(parameters[i], parameters[i + 1]);
        }
        double[] means = new double[2];
        int turn = 0;
        for (IterationResult result :
                new Runner(options.build()).runSingle().getAggregatedResult().getIterationResults()) {
            means[turn++ % 2] += result.getPrimaryResult().getScore() / turns;
        }
        return new Pair(means[0], means[1]);
    }

    private static ChainedOptionsBuilder options(Class<?> type, String name, long iterationMillis, int iterations) {
        return new OptionsBuilder()
                .include(type.getSimpleName() + "\\." + name + "$")
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .jvmArgs("-Xms1g", "-Xmx1g")
                .warmupIterations(iterations)
                .warmupTime(TimeValue.milliseconds(iterationMillis))
                .measurementIterations(iterations)
                .measurementTime(TimeValue.milliseconds(iterationMillis))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }
}
