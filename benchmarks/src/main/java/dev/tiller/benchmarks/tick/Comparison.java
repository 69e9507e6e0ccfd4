package dev.tiller.benchmarks.tick;

/** Two things timed in turns, once in each of several JVMs. Times are in microseconds. */
record Comparison(Samples first, Samples second) {
    Comparison() {
        this(new Samples(), new Samples());
    }

    void add(Jmh.Pair times) {
        first.add(times.first());
        second.add(times.second());
    }

    /** How many times as long the second took. */
    Samples ratio() {
        return second.over(first);
    }
}
