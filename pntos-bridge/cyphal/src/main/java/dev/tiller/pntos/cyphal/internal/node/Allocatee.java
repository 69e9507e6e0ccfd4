package dev.tiller.pntos.cyphal.internal.node;

import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import dev.tiller.pntos.cyphal.internal.uavcan.Allocation;
import java.time.Duration;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/** Asks for a node-ID by plug and play, at random moments so that nodes which start together do not collide. */
public final class Allocatee {
    private static final int MAX_PAUSE_MILLIS = 1000;

    private Allocatee() {}

    /** Asks until the node has an ID. The taker of a grant is to give it that ID. */
    public static void start(Network network, String uniqueId, RandomGenerator random, IntConsumer granted) {
        network.subscribe(Allocation.TYPE, (answer, envelope) -> {
            boolean ours = !envelope.isAnonymous() && answer.uniqueId().equals(uniqueId);
            if (ours && network.isAnonymous() && answer.nodeId() != Envelope.NO_NODE) {
                granted.accept(answer.nodeId());
            }
        });
        askSoon(network, new Allocation(Allocation.NO_PREFERENCE, uniqueId), random);
    }

    private static void askSoon(Network network, Allocation request, RandomGenerator random) {
        network.loop().after(Duration.ofMillis(random.nextInt(MAX_PAUSE_MILLIS)), () -> {
            if (network.isAnonymous()) {
                askSoon(network, request, random);
                network.publishAnonymously(Allocation.TYPE, Envelope.SLOW_PRIORITY, request);
            }
        });
    }
}
