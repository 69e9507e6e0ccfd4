package dev.tiller.pntos.runtime.pipeline;

import java.util.Objects;

/** One life of one node: made, fed until its queue is drained or it throws, and cleaned up, all on this thread. */
final class Worker extends Thread {
    private final Station station;
    private boolean drained;

    Worker(Station station) {
        super("tiller-pipeline-" + station.name);
        this.station = station;
        // A node that is stuck for good must not keep the process alive.
        setDaemon(true);
    }

    @Override
    public void run() {
        Stage node = null;
        Throwable failure = null;
        try {
            node = Objects.requireNonNull(station.factory.call(), "the factory gave no node");
            work(node);
        } catch (Throwable thrown) { // Whatever a driver throws, its heartbeat has to say so.
            failure = thrown;
        }
        try {
            if (node != null) {
                // The interrupt that dismissed this worker is not meant for its cleanup.
                Thread.interrupted();
                node.cleanup();
            }
        } catch (Throwable thrown) {
            failure = failure == null ? thrown : failure;
        }
        synchronized (station.monitor) {
            if (station.employs(this)) {
                station.left(failure, drained);
            }
        }
    }

    private void work(Stage node) throws Exception {
        Capture result = null;
        while (true) {
            Capture capture;
            synchronized (station.monitor) {
                if (!station.employs(this)) {
                    return;
                }
                // A node may leave its thread's interrupt set, which would end the waits below.
                Thread.interrupted();
                if (result == null) {
                    station.opened();
                } else {
                    station.forward(result);
                }
                capture = station.take();
            }
            if (capture == null) {
                drained = true;
                return;
            }
            Capture made = Objects.requireNonNull(node.process(capture), "the node gave no capture");
            result = new Capture(capture.index(), capture.collectedAtNanos(), made.data(), made.metadata());
        }
    }
}
