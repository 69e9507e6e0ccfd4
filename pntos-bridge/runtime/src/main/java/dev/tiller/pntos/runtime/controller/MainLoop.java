package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.BusyException;
import dev.tiller.blackboard.KeyValueStore;
import dev.tiller.blackboard.Message;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.api.Mediator;
import dev.tiller.pntos.api.TransportPlugin;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The run's thread, from the first message to the end, and the bounded queue by which other threads reach it. */
final class MainLoop {
    private static final long COUNTS_PERIOD_NANOS = 10_000_000_000L;
    private static final long LIVE_COUNTS_PERIOD_NANOS = 1_000_000_000L;
    private static final long IDLE_POLL_MILLIS = 10;

    private final Thread thread = Thread.currentThread();
    private final MissionClock clock;
    private final Pace pace;
    private final Ending ending;
    private final Mediator mediator;
    private final BlockingQueue<Message> queue;
    private final AtomicLong dropped = new AtomicLong();
    private final ControllerSettings settings;
    private final Map<String, Sensor> sensors = new LinkedHashMap<>();
    private final OrchestrationLock orchestration;
    private long publishedDropped;
    /** Set while a transport may deliver directly: the loop has started, and is not in the middle of something. */
    private @Nullable Router idleRouter;

    private boolean deliveredDirectly;

    MainLoop(
            MissionClock clock,
            Pace pace,
            Ending ending,
            ControllerSettings settings,
            OrchestrationLock orchestration,
            Mediator mediator) {
        this.clock = clock;
        this.pace = pace;
        this.ending = ending;
        this.settings = settings;
        this.orchestration = orchestration;
        this.mediator = mediator;
        queue = new LinkedBlockingQueue<>(settings.queueLength());
    }

    /** Takes a message from any thread. */
    void submit(Message message) {
        Router router = Thread.currentThread().equals(thread) ? idleRouter : null;
        if (router != null) {
            deliveredDirectly = true;
            idleRouter = null;
            drain(router);
            router.take(message);
            idleRouter = router;
        } else if (!queue.offer(message)) {
            dropped.incrementAndGet();
        }
    }

    /** Moves time without a message, for a transport that is delivering on the run's thread. */
    void advanceTo(long nanos) {
        Router router = Thread.currentThread().equals(thread) ? idleRouter : null;
        if (router == null) {
            throw new IllegalStateException("Only a transport may move time, from within its startListening.");
        }
        idleRouter = null;
        drain(router);
        router.advanceThrough(nanos);
        idleRouter = router;
    }

    void run(Map<String, Sensor> configured, List<TimedPlugin> timed, List<TransportPlugin> transports) {
        sensors.putAll(configured);
        List<LongUnaryOperator> steps = new ArrayList<>(List.of(nanos -> countsStep()));
        timed.forEach(plugin -> steps.add(plugin::step));
        Schedule schedule = new Schedule(clock, pace, ending, steps);
        Router router = new Router(sensors, settings, clock, schedule, orchestration);
        idleRouter = router;
        for (TransportPlugin transport : transports) {
            ending.onComing(transport::stopListening);
            if (!ending.hasCome()) {
                transport.startListening();
            }
        }
        idleRouter = null;
        if (pace.kind() == Pace.Kind.WALL_CLOCK) {
            followTheWallClock(schedule);
        } else if (pace.kind() == Pace.Kind.LIVE && !deliveredDirectly) {
            followTheMessages(router);
        }
        if (!ending.hasCome()) {
            drain(router);
            router.finish();
        }
        publishCounts();
    }

    private void drain(Router router) {
        for (int waiting = queue.size(); waiting > 0; waiting--) {
            router.take(queue.remove());
        }
    }

    private void followTheWallClock(Schedule schedule) {
        long epochNanos = ChronoUnit.NANOS.between(Instant.EPOCH, Instant.now()) - System.nanoTime();
        while (!ending.hasCome()) {
            queue.clear();
            schedule.stepAt(epochNanos + System.nanoTime());
            if (!ending.hasCome()) {
                ending.await(schedule.nextDueNanos() - epochNanos - System.nanoTime());
            }
        }
    }

    private void followTheMessages(Router router) {
        LiveTime time = new LiveTime(ControllerSettings.nanos(settings.silenceS()));
        try {
            while (!ending.hasCome()) {
                Message message = queue.poll(IDLE_POLL_MILLIS, TimeUnit.MILLISECONDS);
                long before = clock.isStarted() ? clock.nanos() : Long.MIN_VALUE;
                if (message != null) {
                    router.take(message);
                }
                if (clock.isStarted() && clock.nanos() > before) {
                    time.heard(clock.nanos(), System.nanoTime());
                } else if (clock.isStarted() && queue.isEmpty()) {
                    router.advanceThrough(time.nanosAt(System.nanoTime()));
                }
            }
        } catch (InterruptedException interrupted) {
            ending.bring();
        }
    }

    private long countsStep() {
        publishCounts();
        return clock.nextMultipleOf(pace.kind() == Pace.Kind.LIVE ? LIVE_COUNTS_PERIOD_NANOS : COUNTS_PERIOD_NANOS);
    }

    private void publishCounts() {
        try {
            sensors.values().forEach(Sensor::publishCounts);
            long count = dropped.get();
            if (count != publishedDropped) {
                try (KeyValueStore store = mediator.registry().batchStart("input")) {
                    store.set("dropped", count);
                }
                if (publishedDropped == 0) {
                    mediator.log(LoggingLevel.WARN, "Messages come faster than they are used; see /input/dropped.");
                }
                publishedDropped = count;
            }
        } catch (BusyException busy) {
            mediator.log(LoggingLevel.WARN, "The counts wait for the next report: " + busy.getMessage());
        }
    }
}
