package dev.tiller.pntos.runtime.controller;

import dev.tiller.blackboard.Message;
import dev.tiller.blackboard.input.InputException;
import dev.tiller.pntos.aspn.AspnMessage;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** The way of one message, from a transport to the orchestration. Belongs to the run's thread. */
final class Router {
    private record Arrival(Sensor sensor, Message message, long nanos) {}

    private record Waiting(Arrival arrival, long order) {}

    private final Map<String, Sensor> sensors;
    private final MissionClock clock;
    private final Schedule schedule;
    private final OrchestrationLock orchestration;
    private final TimeGate<Arrival> gate;
    private final long maxBehindNanos;
    private final long sequenceDelayNanos;
    private final PriorityQueue<Waiting> sequence = new PriorityQueue<>(
            Comparator.comparingLong((Waiting waiting) -> waiting.arrival().nanos())
                    .thenComparingLong(Waiting::order));
    private long sequenced;
    private long newestNanos = Long.MIN_VALUE;
    private long releasedNanos = Long.MIN_VALUE;

    Router(
            Map<String, Sensor> sensors,
            ControllerSettings settings,
            MissionClock clock,
            Schedule schedule,
            OrchestrationLock orchestration) {
        this.sensors = sensors;
        this.clock = clock;
        this.schedule = schedule;
        this.orchestration = orchestration;
        maxBehindNanos = ControllerSettings.nanos(settings.maxBehindS());
        sequenceDelayNanos = ControllerSettings.nanos(settings.sequenceDelayS());
        gate = new TimeGate<>(
                clock,
                ControllerSettings.nanos(settings.maxAheadS()),
                Arrival::nanos,
                this::admit,
                arrival -> refuse(arrival, Refusal.FUTURE));
    }

    /** Messages on channels that no sensor names, truth among them, end here. */
    void take(Message message) {
        Sensor sensor = sensors.get(message.source());
        if (sensor != null && message.payload() instanceof AspnMessage measurement) {
            Arrival arrival = new Arrival(sensor, message, measurement.timeNanos());
            if (Soundness.holds(measurement, sensor.standard)) {
                gate.offer(arrival);
            } else {
                refuse(arrival, Refusal.NOT_FINITE);
            }
        }
    }

    /** Moves time on without a message, and does what is due at the new time too. */
    void advanceThrough(long nanos) {
        if (schedule.advanceTo(nanos) && schedule.nextDueNanos() == nanos && nanos > newestNanos) {
            schedule.stepAt(nanos);
        }
        releaseUpTo(clock.nanos() - sequenceDelayNanos);
    }

    void finish() {
        gate.finish();
        releaseUpTo(Long.MAX_VALUE);
    }

    private void admit(Arrival arrival) {
        Sensor sensor = arrival.sensor();
        long nanos = arrival.nanos();
        if (sensor.hasSeen(nanos)) {
            refuse(arrival, Refusal.DOUBLED);
        } else if (isTooLate(arrival)) {
            refuse(arrival, Refusal.LATE);
        } else if (schedule.advanceTo(nanos)) {
            sensor.accept(nanos);
            newestNanos = Math.max(newestNanos, nanos);
            try {
                preprocess(sensor, arrival.message(), 0);
            } catch (RuntimeException failure) {
                survive(sensor, failure);
            }
            releaseUpTo(clock.nanos() - sequenceDelayNanos);
        }
    }

    private boolean isTooLate(Arrival arrival) {
        if (arrival.nanos() < newestNanos && newestNanos - arrival.nanos() > maxBehindNanos) {
            return true;
        }
        return arrival.sensor().hasNewerThan(arrival.nanos()) && !orchestration.streams.isSequenced(arrival.message());
    }

    private void preprocess(Sensor sensor, Message message, int stage) {
        if (stage == sensor.chain.length) {
            deliver(sensor, message);
            return;
        }
        List<Message> results = sensor.chain[stage].process(message);
        for (int i = 0, count = results.size(); i < count; i++) {
            preprocess(sensor, results.get(i), stage + 1);
        }
    }

    private void deliver(Sensor sensor, Message message) {
        if (orchestration.streams.isImmediate(message)) {
            orchestration.process(message, false);
        }
        if (orchestration.streams.isSequenced(message) && message.payload() instanceof AspnMessage measurement) {
            Arrival corrected = new Arrival(sensor, message, measurement.timeNanos());
            if (corrected.nanos() < releasedNanos) {
                refuse(corrected, Refusal.LATE);
            } else {
                sequence.add(new Waiting(corrected, sequenced++));
            }
        }
    }

    private void releaseUpTo(long nanos) {
        while (!sequence.isEmpty() && sequence.element().arrival().nanos() <= nanos) {
            Arrival arrival = sequence.remove().arrival();
            releasedNanos = arrival.nanos();
            try {
                orchestration.process(arrival.message(), true);
            } catch (RuntimeException failure) {
                survive(arrival.sensor(), failure);
            }
        }
    }

    /** One message that a plugin cannot digest must not stop a vehicle's navigation. */
    private static void survive(Sensor sensor, RuntimeException failure) {
        if (failure instanceof InputException) {
            throw failure;
        }
        StackTraceElement[] trace = failure.getStackTrace();
        sensor.refuse(Refusal.FAILED, " (" + failure + (trace.length > 0 ? " at " + trace[0] : "") + ")");
    }

    private static void refuse(Arrival arrival, Refusal refusal) {
        arrival.sensor().refuse(refusal, " (time of validity " + arrival.nanos() + " ns)");
    }
}
