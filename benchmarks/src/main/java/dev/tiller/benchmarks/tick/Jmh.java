package dev.tiller.benchmarks.tick;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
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

    /** Warms up for a time and then measures for as long. Parameters are given as name, value, name, value. */
    static RunResult run(Class<?> type, String name, Mode mode, long millis, String... parameters)
            throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(type.getSimpleName() + "\\." + name + "$")
                .mode(mode)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .jvmArgs("-Xms1g", "-Xmx1g")
                .warmupIterations(2)
                .warmupTime(TimeValue.milliseconds(millis / 2))
                .measurementIterations(1)
                .measurementTime(TimeValue.milliseconds(millis))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (int i = 0; i < parameters.length; i += 2) {
            options.param(parameters[i], parameters[i + 1]);
        }
        return new Runner(options.build()).runSingle();
    }

    static double mean(Class<?> type, String name, long millis, String... parameters) throws RunnerException {
        return run(type, name, Mode.AverageTime, millis, parameters)
                .getPrimaryResult()
                .getScore();
    }
}
