package dev.tiller.pntos.runtime.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A producer and its stages. Any thread may call it, and only the methods that say so wait. */
final class Pipeline {
    /** A stuck node tells nobody, so a wait has to look now and then. */
    private static final long LOOK_EVERY_MS = 20;

    /**
     * A pipeline at one moment.
     *
     * @param problem names the nodes that are failed or stuck, with the cause; empty if none is
     */
    record Report(Phase phase, String problem, List<Heartbeat> nodes) {}

    private final Object monitor = new Object();
    private final LongSupplier stopwatch;
    private final List<Station> stations = new ArrayList<>();
    private boolean draining;
    private long requests;

    Pipeline(LongSupplier stopwatch) {
        this.stopwatch = stopwatch;
    }

    /** Appends a node, before the first start. */
    Pipeline add(String name, NodeSettings settings, Callable<Stage> factory) {
        Station station = new Station(name, settings, factory, monitor, stopwatch);
        if (!stations.isEmpty()) {
            stations.get(stations.size() - 1).next = station;
        }
        stations.add(station);
        return this;
    }

    /** Starts every node, unless some are still at work. */
    void start() {
        synchronized (monitor) {
            if (hasEnded()) {
                draining = false;
                stations.forEach(Station::start);
            }
        }
    }

    void request(long nanos, Map<String, Object> tags) {
        synchronized (monitor) {
            stations.get(0).accept(new Capture(requests++, nanos, List.of(), tags));
        }
    }

    void restartFailedNodes() {
        synchronized (monitor) {
            if (!draining) {
                stations.forEach(Station::restart);
            }
        }
    }

    /** Begins the progressive shutdown: each node finishes its queue, tells the next, and cleans up. */
    void drain() {
        synchronized (monitor) {
            draining = true;
            stations.get(0).endInput();
        }
    }

    /** Waits for the end of a drain. Each call of a node has a limit and each queue a size, so this ends. */
    void awaitDrained() {
        await(this::hasEnded);
    }

    /** Waits until all is done that can be done, so that a run on recorded input does not depend on its speed. */
    void awaitSettled() {
        await(() -> draining ? hasEnded() : stations.stream().allMatch(Station::isSettled));
    }

    void await(BooleanSupplier done) {
        boolean interrupted = false;
        synchronized (monitor) {
            for (supervise(); !done.getAsBoolean(); supervise()) {
                try {
                    monitor.wait(LOOK_EVERY_MS);
                } catch (InterruptedException e) {
                    interrupted = true; // Leaving early would lose what is queued.
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void supervise() {
        if (draining) {
            stations.forEach(Station::keepDraining);
        }
    }

    private boolean hasEnded() {
        return stations.stream().allMatch(Station::hasEnded);
    }

    Report report() {
        synchronized (monitor) {
            supervise();
            List<Heartbeat> nodes = stations.stream().map(Station::heartbeat).toList();
            String problem = nodes.stream()
                    .filter(node -> node.phase() == Phase.FAILED || node.phase() == Phase.STUCK)
                    .map(node -> node.node()
                            + (node.phase() == Phase.STUCK ? " is stuck: " : " failed: ")
                            + node.lastError())
                    .collect(Collectors.joining("; "));
            return new Report(phase(nodes), problem, nodes);
        }
    }

    private Phase phase(List<Heartbeat> nodes) {
        if (draining && !hasEnded()) {
            return Phase.DRAINING;
        }
        return Stream.of(Phase.STUCK, Phase.FAILED, Phase.STARTING, Phase.RUNNING)
                .filter(worst -> nodes.stream().anyMatch(node -> node.phase() == worst))
                .findFirst()
                .orElse(Phase.STOPPED);
    }
}
