package dev.tiller.pntos.cyphal.internal.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.pntos.cyphal.Bus;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PeerTrackerTest {
    private final Bus bus = new Bus();
    private final Map<Integer, Peer> peers = new HashMap<>();
    private Network sensor;

    @BeforeEach
    void start() {
        PeerTracker.start(bus.join(1, "tracker"), peer -> peers.put(peer.id(), peer));
        sensor = bus.join(20, "com.example.imu");
    }

    @Test
    void aNodeIsOnlineWithItsNameUntilItHasBeenSilentForThreeSeconds() {
        bus.pass(5);
        assertThat(peers).containsOnlyKeys(20);
        assertThat(peers.get(20).info().name()).isEqualTo("com.example.imu");
        sensor.close();
        bus.pass(2.9);
        assertThat(peers.get(20).online()).isTrue();
        bus.pass(0.1);
        assertThat(peers.get(20).online()).isFalse();
    }

    @Test
    void aQuickRestartIsCountedOnceAndTheNodeIsAskedAgainWhoItIs() {
        bus.pass(10);
        sensor.close();
        bus.pass(0.2);
        bus.join(20, "com.example.updated");
        bus.pass(10);
        assertThat(peers.get(20).restarts()).isEqualTo(1);
        assertThat(peers.get(20).info().name()).isEqualTo("com.example.updated");
    }

    @Test
    void anOutageOfTheNetworkIsNoRestartButARestartDuringOneIsSeen() {
        bus.pass(5);
        bus.loses = frame -> true;
        bus.pass(600);
        bus.loses = frame -> false;
        bus.pass(1);
        assertThat(peers.get(20)).extracting(Peer::online, Peer::restarts).containsExactly(true, 0);
        bus.loses = frame -> true;
        sensor.close();
        bus.join(20, "com.example.imu");
        bus.pass(700);
        bus.loses = frame -> false;
        bus.pass(1);
        assertThat(peers.get(20)).extracting(Peer::online, Peer::restarts).containsExactly(true, 1);
    }
}
