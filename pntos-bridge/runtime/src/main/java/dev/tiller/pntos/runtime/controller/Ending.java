package dev.tiller.pntos.runtime.controller;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** The end of a run, which any thread may bring about and which cuts short any wait. */
final class Ending {
    private final CountDownLatch latch = new CountDownLatch(1);
    private final List<Runnable> reactions = new CopyOnWriteArrayList<>();

    /** The reaction may run twice, and runs at once if the end has already come. */
    void onComing(Runnable reaction) {
        reactions.add(reaction);
        if (hasCome()) {
            reaction.run();
        }
    }

    void bring() {
        if (!hasCome()) {
            latch.countDown();
            reactions.forEach(Runnable::run);
        }
    }

    boolean hasCome() {
        return latch.getCount() == 0;
    }

    /** An interruption counts as the end. */
    void await(long wallNanos) {
        try {
            boolean unused = latch.await(wallNanos, TimeUnit.NANOSECONDS);
        } catch (InterruptedException interrupted) {
            bring();
        }
    }
}
