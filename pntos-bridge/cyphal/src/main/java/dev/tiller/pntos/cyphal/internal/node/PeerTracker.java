package dev.tiller.pntos.cyphal.internal.node;

import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import dev.tiller.pntos.cyphal.internal.uavcan.Empty;
import dev.tiller.pntos.cyphal.internal.uavcan.Heartbeat;
import dev.tiller.pntos.cyphal.internal.uavcan.NodeInfo;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** Follows the other nodes by their heartbeats: who comes, who restarts, who falls silent. */
public final class PeerTracker {
    /** From this uptime on a restart always shows, though the first heartbeats after it are taken for repeats. */
    public static final int SETTLED_UPTIME_SECONDS = 4;

    private static final Duration INFO_LIMIT = Duration.ofSeconds(2);
    private static final int INFO_ATTEMPTS = 10;
    /** Uptime is in whole seconds, and a heartbeat may be held up on its way. */
    private static final double UPTIME_SLACK_SECONDS = 2;
    /** How far another node's clock may run slow against ours, as a fraction. */
    private static final double CLOCK_TOLERANCE = 0.05;

    private final Network network;
    private final Consumer<Peer> listener;
    private final Map<Integer, Track> tracks = new HashMap<>();

    private static final class Track {
        Peer peer;
        long heardNanos;
        int infoAttempts;
        boolean asking;

        Track(Peer peer) {
            this.peer = peer;
        }
    }

    private PeerTracker(Network network, Consumer<Peer> listener) {
        this.network = network;
        this.listener = listener;
    }

    /** Tells the listener of each heartbeat, each answer to who a node is, and each silence. */
    public static void start(Network network, Consumer<Peer> listener) {
        network.subscribe(Heartbeat.TYPE, new PeerTracker(network, listener)::hear);
    }

    private void hear(Heartbeat beat, Envelope envelope) {
        int id = envelope.source();
        if (envelope.isAnonymous() || id == network.nodeId()) {
            return;
        }
        long nowNanos = network.loop().nanos();
        boolean restarted = tracks.containsKey(id) && hasRestarted(tracks.get(id), beat, nowNanos);
        Track track = tracks.computeIfAbsent(id, unheard -> new Track(new Peer(id, false, beat, 0, null)));
        Peer before = track.peer;
        if (restarted || !before.online()) {
            track.infoAttempts = 0;
        }
        track.heardNanos = nowNanos;
        network.loop().after(Heartbeat.OFFLINE_TIMEOUT, () -> checkSilence(track, nowNanos));
        update(
                track,
                new Peer(id, true, beat, before.restarts() + (restarted ? 1 : 0), restarted ? null : before.info()));
        askWhoItIs(track);
    }

    /** By the time a node is heard again its uptime may have passed the old value, but it cannot cover the pause. */
    private static boolean hasRestarted(Track track, Heartbeat beat, long nowNanos) {
        long uptimeBefore = track.peer.heartbeat().uptimeSeconds();
        long gainSeconds = beat.uptimeSeconds() - uptimeBefore;
        double elapsedSeconds = (nowNanos - track.heardNanos) / 1e9;
        boolean mayHaveCaughtUp = !track.peer.online() || uptimeBefore < SETTLED_UPTIME_SECONDS;
        return gainSeconds < 0
                || (mayHaveCaughtUp && gainSeconds < elapsedSeconds * (1 - CLOCK_TOLERANCE) - UPTIME_SLACK_SECONDS);
    }

    private void checkSilence(Track track, long heardNanos) {
        Peer peer = track.peer;
        if (track.heardNanos == heardNanos && peer.online()) {
            update(track, new Peer(peer.id(), false, peer.heartbeat(), peer.restarts(), peer.info()));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A node that does not answer is asked again at its next heartbeat.
    private void askWhoItIs(Track track) {
        if (track.peer.info() != null || track.asking || track.infoAttempts >= INFO_ATTEMPTS || network.isAnonymous()) {
            return;
        }
        track.asking = true;
        track.infoAttempts++;
        int restarts = track.peer.restarts();
        network.call(NodeInfo.SERVICE, track.peer.id(), new Empty(), INFO_LIMIT).whenComplete((info, failure) -> {
            track.asking = false;
            Peer peer = track.peer;
            if (failure == null && peer.restarts() == restarts) {
                update(track, new Peer(peer.id(), peer.online(), peer.heartbeat(), restarts, info));
            }
        });
    }

    private void update(Track track, Peer peer) {
        track.peer = peer;
        listener.accept(peer);
    }
}
