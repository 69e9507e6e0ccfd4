package dev.tiller.pntos.lcm;

import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Supplier;

/**
 * Prepares batches of work on a thread of its own, a few ahead of the thread that does them in their order. Reading and
 * decoding are a fifth of a drive's time, which this moves to a second core.
 */
final class ReadAhead implements AutoCloseable {
    private static final int BATCHES_AHEAD = 2;

    private final BlockingQueue<Supplier<List<Runnable>>> batches = new ArrayBlockingQueue<>(BATCHES_AHEAD);
    private final Thread thread;

    /** The source gives an empty batch at its end. */
    ReadAhead(Supplier<List<Runnable>> source) {
        thread = new Thread(() -> keepReading(source), "lcm-read-ahead");
        thread.setDaemon(true);
        thread.start();
    }

    /** The next batch, or an empty one at the end or when interrupted. What the source threw is thrown in its turn. */
    List<Runnable> next() {
        try {
            return batches.take().get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return List.of();
        }
    }

    private void keepReading(Supplier<List<Runnable>> source) {
        try {
            try {
                for (boolean more = true; more; ) {
                    List<Runnable> batch = source.get();
                    batches.put(() -> batch);
                    more = !batch.isEmpty();
                }
            } catch (RuntimeException | Error failure) {
                batches.put(() -> {
                    throw failure;
                });
            }
        } catch (InterruptedException closing) {
            Thread.currentThread().interrupt();
        }
    }

    /** Asks the thread to end. What it reads may be closed under it, since nothing more is taken from it. */
    @Override
    public void close() {
        thread.interrupt();
    }
}
