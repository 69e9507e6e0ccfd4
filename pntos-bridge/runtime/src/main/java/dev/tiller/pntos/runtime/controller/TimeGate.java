package dev.tiller.pntos.runtime.controller;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;

/**
 * Keeps a wrong date from moving the clock. A message far ahead of mission time is held: if the messages after it carry
 * on from there, the sensors really were silent and all are let through; if they go on from the old time, it is
 * refused. The first message of a run has to be borne out in the same way.
 */
final class TimeGate<M> {
    /** Within these, the difference of two times cannot overflow. They are in the years 1966 and 2255. */
    private static final long EARLIEST_NANOS = -100_000_000_000_000_000L;

    private static final long LATEST_NANOS = 9_000_000_000_000_000_000L;
    private static final int WITNESSES = 3;
    private static final long SHORTEST_PROOF_NANOS = 1_000_000_000L;
    private static final long LONGEST_PROOF_NANOS = 10_000_000_000L;
    private static final int JUMP_TO_PROOF = 5;
    private static final long LONGEST_STEP_NANOS = 60_000_000_000L;
    private static final int MOST_HELD = 10_000;

    private final MissionClock clock;
    private final long maxAheadNanos;
    private final ToLongFunction<M> timeOf;
    private final Consumer<M> pass;
    private final Consumer<M> refuse;
    private final List<M> held = new ArrayList<>();
    private int dissent;
    private long newestNanos = Long.MIN_VALUE;

    /** Passing a message is expected to move the clock to it. */
    TimeGate(MissionClock clock, long maxAheadNanos, ToLongFunction<M> timeOf, Consumer<M> pass, Consumer<M> refuse) {
        this.clock = clock;
        this.maxAheadNanos = maxAheadNanos;
        this.timeOf = timeOf;
        this.pass = pass;
        this.refuse = refuse;
    }

    void offer(M message) {
        long nanos = timeOf.applyAsLong(message);
        if (nanos < EARLIEST_NANOS || nanos > LATEST_NANOS) {
            refuse.accept(message);
        } else if (clock.isStarted() && nanos - clock.nanos() <= maxAheadNanos) {
            if (nanos > newestNanos) {
                newestNanos = nanos;
                refuseHeld();
            }
            pass.accept(message);
        } else {
            hold(message, nanos);
        }
    }

    /** The input has ended, and no more witnesses will come: fewer must do, except for a long jump. */
    void finish() {
        while (!held.isEmpty()
                && (!clock.isStarted()
                        || isBorneOut(SHORTEST_PROOF_NANOS)
                        || (held.size() > 1 && jumpNanos() <= LONGEST_STEP_NANOS))) {
            release();
        }
        refuseHeld();
    }

    private void hold(M message, long nanos) {
        if (!held.isEmpty() && !follows(nanos)) {
            // The majority wins, and a tie goes to the earlier date, from which the clock can still recover.
            if (++dissent < held.size() + (nanos > heldNanos(0) ? 1 : 0)) {
                refuse.accept(message);
                return;
            }
            refuseHeld();
        }
        held.add(message);
        if (isBorneOut(proofNanos())) {
            release();
        } else if (held.size() > MOST_HELD) {
            refuseHeld();
        }
    }

    /** The clock cannot go back, so the longer the jump, the longer the messages must carry on from it. */
    private long proofNanos() {
        if (!clock.isStarted()) {
            return 0;
        }
        long wanted = held.size() > MOST_HELD ? 0 : jumpNanos() / JUMP_TO_PROOF;
        return Math.max(SHORTEST_PROOF_NANOS, Math.min(wanted, LONGEST_PROOF_NANOS));
    }

    private boolean isBorneOut(long proofNanos) {
        return held.size() >= WITNESSES && heldNanos(held.size() - 1) - heldNanos(0) >= proofNanos;
    }

    private long jumpNanos() {
        return heldNanos(0) - clock.nanos();
    }

    private long heldNanos(int place) {
        return timeOf.applyAsLong(held.get(place));
    }

    private boolean follows(long nanos) {
        return nanos >= heldNanos(0) - maxAheadNanos && nanos - heldNanos(held.size() - 1) <= LONGEST_STEP_NANOS;
    }

    private void release() {
        List<M> witnesses = List.copyOf(held);
        held.clear();
        dissent = 0;
        newestNanos = timeOf.applyAsLong(witnesses.get(0));
        pass.accept(witnesses.get(0));
        witnesses.subList(1, witnesses.size()).forEach(this::offer);
    }

    private void refuseHeld() {
        if (!held.isEmpty()) {
            held.forEach(refuse);
            held.clear();
            dissent = 0;
        }
    }
}
