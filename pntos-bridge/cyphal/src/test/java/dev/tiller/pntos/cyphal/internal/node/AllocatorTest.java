package dev.tiller.pntos.cyphal.internal.node;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tiller.pntos.cyphal.Bus;
import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import dev.tiller.pntos.cyphal.internal.uavcan.Allocation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class AllocatorTest {
    private static final String OWN = "a".repeat(32);
    private static final String FIRST = "1".repeat(32);
    private static final String SECOND = "2".repeat(32);

    private final Bus bus = new Bus();
    private final Map<Integer, String> table = new HashMap<>();

    private Network startAllocator() {
        Network allocator = bus.join(1);
        Allocator.start(allocator, OWN, table, table::put);
        return allocator;
    }

    private int ask(String uniqueId) {
        CompletableFuture<Integer> granted = new CompletableFuture<>();
        Network node = bus.join(Envelope.NO_NODE);
        Allocatee.start(node, uniqueId, new Random(5), granted::complete);
        int id = bus.await(granted);
        node.close();
        return id;
    }

    @Test
    void aNodeGetsTheSameIdFromALaterRunAndNeverOneThatIsInUse() {
        bus.join(65_532, "com.example.static");
        Network allocator = startAllocator();
        assertThat(ask(FIRST)).isEqualTo(65_531);
        allocator.close();
        startAllocator();
        assertThat(ask(SECOND)).isEqualTo(65_530);
        assertThat(ask(FIRST)).isEqualTo(65_531);
        assertThat(table).containsEntry(1, OWN).hasSize(4);
    }

    @Test
    void aPreferenceIsMetOrElseTheNextIdUpAndTheHashedFormIsAnswered() {
        startAllocator();
        bus.pass(4);
        List<Allocation> full = bus.overhear(Allocation.TYPE);
        List<Allocation> hashed = bus.overhear(Allocation.HASHED_TYPE);
        Network node = bus.join(Envelope.NO_NODE);
        node.publishAnonymously(Allocation.TYPE, 6, new Allocation(50, FIRST));
        node.publishAnonymously(Allocation.TYPE, 6, new Allocation(50, SECOND));
        node.publishAnonymously(Allocation.HASHED_TYPE, 6, new Allocation(Allocation.NO_PREFERENCE, "010203040506"));
        bus.pass(1);
        assertThat(full).endsWith(new Allocation(50, FIRST), new Allocation(51, SECOND));
        assertThat(hashed).endsWith(new Allocation(65_532, "010203040506"));
    }

    @Test
    void anIdThatCouldNotBeSavedIsNotGranted() {
        Allocator.start(bus.join(1), OWN, Map.of(1, OWN), (id, uniqueId) -> {
            throw new IllegalStateException("disk full");
        });
        List<Integer> granted = new ArrayList<>();
        Allocatee.start(bus.join(Envelope.NO_NODE), FIRST, new Random(5), granted::add);
        bus.pass(10);
        assertThat(granted).isEmpty();
        assertThat(bus.warnings).singleElement().asString().contains("disk full");
    }
}
