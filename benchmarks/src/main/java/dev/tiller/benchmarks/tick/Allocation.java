package dev.tiller.benchmarks.tick;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Counts what steady ticks allocate. */
final class Allocation {
    private static final int TICKS = 200;
    private static final int TRIES = 5;

    private Allocation() {}

    /** The least of a few tries, because loading a class or recompiling a method allocates now and then. */
    static double bytesPerTick(Subject subject) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < TICKS; i++) {
                subject.tick();
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return (double) least / TICKS;
    }
}
