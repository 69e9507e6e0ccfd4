package dev.tiller.pntos.cyphal;

import static dev.tiller.pntos.cyphal.Bench.numbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.Blackboard;
import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.pntos.api.LoggingLevel;
import dev.tiller.pntos.cyphal.dsdl.DsdlCodec;
import dev.tiller.pntos.cyphal.dsdl.MessageType;
import dev.tiller.pntos.cyphal.dsdl.ServiceType;
import dev.tiller.pntos.cyphal.internal.node.Allocatee;
import dev.tiller.pntos.cyphal.internal.node.Allocator;
import dev.tiller.pntos.cyphal.internal.node.Network;
import dev.tiller.pntos.cyphal.internal.transport.Envelope;
import dev.tiller.pntos.cyphal.internal.uavcan.Diagnostic;
import dev.tiller.pntos.cyphal.internal.uavcan.Heartbeat;
import dev.tiller.pntos.cyphal.internal.uavcan.PortList;
import dev.tiller.pntos.cyphal.internal.uavcan.Primitive;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterValue;
import dev.tiller.pntos.cyphal.internal.uavcan.ValueTypes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CyphalNodeTest {
    private static final DsdlCodec<Long> COUNT =
            DsdlCodec.of((count, out) -> out.signed(count, 24), in -> in.signed(24));
    private static final MessageType<Long> TICKS = MessageType.of("example.Ticks.1.0", COUNT);
    private static final ServiceType<Long, Long> DOUBLE = ServiceType.of("example.Double.1.0", COUNT, COUNT);

    private final Bench bench = new Bench();
    private final Bus bus = bench.bus;

    @AfterEach
    void close() {
        bench.close();
    }

    private static DsdlCodec<RegisterValue> codec(String type) {
        return ValueTypes.named(type).orElseThrow().message().codec();
    }

    @Test
    void theHeartbeatShowsWhatTheMissionWrote() {
        List<Heartbeat> beats = bus.overhear(Heartbeat.TYPE);
        bench.start();
        bench.set("/cyphal/heartbeat/health", "caution");
        bench.set("/cyphal/heartbeat/mode", "maintenance");
        bench.set("/cyphal/heartbeat/vendor_status", 17);
        bus.pass(1);
        assertThat(beats).containsExactly(new Heartbeat(0, 0, 0, 0), new Heartbeat(1, 2, 2, 17));
    }

    @Test
    void portsTakeTheirIdsFromRegistersAndShowInThePortList() {
        List<PortList> lists = bus.overhear(PortList.TYPE);
        bench.start(
                "/uavcan/pub/out/id=10", "/uavcan/sub/in/id=10", "/uavcan/srv/twice/id=20", "/uavcan/cln/twice/id=20");
        List<String> heard = new ArrayList<>();
        assertThat(bench.node.subscribe("in", TICKS, (count, sender) -> heard.add(count + " from " + sender)))
                .isTrue();
        bench.node.publisher("out", TICKS).orElseThrow().accept(-5L);
        bench.node.serve("twice", DOUBLE, (count, client) -> 2 * count);
        assertThat(bus.await(bench.node
                        .client("twice", DOUBLE, Bench.ID, Bench.LIMIT)
                        .orElseThrow()
                        .apply(21L)))
                .isEqualTo(42);
        bus.pass(10);
        assertThat(heard).containsExactly("-5 from 42");
        assertThat(lists)
                .hasSize(3)
                .last()
                .isEqualTo(new PortList(
                        Set.of(10, 7509, 7510, 8184), Set.of(10, 7509, 8184), Set.of(20), Set.of(20, 384, 385, 430)));
        assertThat(bench.read("uavcan.pub.out.type").value()).isEqualTo(new RegisterValue.Text("example.Ticks.1.0"));
    }

    @Test
    void aPortWithoutAnIdIsInactiveButShowsItsRegister() {
        assertThat(bench.start().node.publisher("spare", TICKS)).isEmpty();
        assertThat(bench.read("uavcan.pub.spare.id").value()).isEqualTo(numbers(Primitive.NATURAL16, 65_535));
    }

    @Test
    void aCallFailsAtItsLimitOrWhenTheNodeCloses() {
        Function<Long, CompletableFuture<Long>> absent = bench.start("/uavcan/cln/twice/id=20")
                .node
                .client("twice", DOUBLE, 99, Bench.LIMIT)
                .orElseThrow();
        assertThatThrownBy(() -> bus.await(absent.apply(1L)))
                .hasCauseInstanceOf(TimeoutException.class)
                .hasMessageContaining("node 99");
        CompletableFuture<Long> waiting = absent.apply(1L);
        bench.node.close();
        assertThat(waiting).isCompletedExceptionally();
        assertThat(absent.apply(1L)).isCompletedExceptionally();
    }

    @Test
    void aBoundKeyIsPublishedAtEachWriteOrAtItsPeriod() {
        List<RegisterValue> written = bus.overhear(codec("uavcan.si.unit.velocity.Vector3"), 10);
        List<RegisterValue> periodic = bus.overhear(codec("uavcan.primitive.scalar.Natural8"), 11);
        bench.start(
                "/count=3",
                "/uavcan/pub/v/id=10",
                "/uavcan/pub/v/type=uavcan.si.unit.velocity.Vector3",
                "/uavcan/pub/v/key=/nav/v",
                "/uavcan/pub/n/id=11",
                "/uavcan/pub/n/type=uavcan.primitive.scalar.Natural8",
                "/uavcan/pub/n/key=/count",
                "/uavcan/pub/n/period_s=0.5");
        bench.set("/nav/v", new double[] {1, 2, 3});
        bench.set("/nav/other", 1);
        bench.set("/nav/v", new double[] {1, 2});
        bench.set("/nav/v", new double[] {1});
        bench.set("/nav/v", new double[] {4, 5, 6});
        bus.pass(1);
        assertThat(written).containsExactly(numbers(Primitive.REAL32, 1, 2, 3), numbers(Primitive.REAL32, 4, 5, 6));
        assertThat(periodic).hasSize(3).containsOnly(numbers(Primitive.NATURAL8, 3));
        assertThat(bench.log)
                .filteredOn(line -> line.contains("/nav/v is not published"))
                .hasSize(1);
    }

    @Test
    void aBoundSubjectIsWrittenToItsKeyUnderTheSendersNodeId() {
        bench.start(
                "/uavcan/sub/a/id=10",
                "/uavcan/sub/a/type=uavcan.primitive.array.Integer16",
                "/uavcan/sub/a/key=/wheel/ticks");
        bench.tool.publisher(codec("uavcan.primitive.array.Integer16"), 10, 4).accept(numbers(Primitive.INTEGER16, -4));
        bus.pass(0);
        assertThat(bench.get("/wheel/ticks")).isEqualTo(RealArray.of(-4));
        assertThat(bench.board.key("/wheel/ticks").orElseThrow().stamp().writer())
                .isEqualTo("cyphal node 7");
    }

    @Test
    void graveLinesGoOutAndOthersComeInWithoutBeingPassedOn() {
        List<Diagnostic> heard = bus.overhear(Diagnostic.TYPE);
        bench.start("/uavcan/diagnostic/severity=3.1", "/uavcan/diagnostic/timestamp=1");
        bench.node.publishDiagnostic(LoggingLevel.INFO, "small talk");
        bench.node.publishDiagnostic(LoggingLevel.WARN, "GNSS is lost");
        bus.pass(0);
        Diagnostic theirs = new Diagnostic(0, 6, "too hot\n\u001b[2J");
        bench.tool.publisher(Diagnostic.TYPE.codec(), 8184, 4).accept(theirs);
        bus.pass(1);
        assertThat(heard).containsExactly(new Diagnostic(1_700_000_000_000_000L, 4, "GNSS is lost"), theirs);
        assertThat(bench.log).containsExactly("INFO Joined as node 42.", "ERROR Node 7: too hot [2J");
    }

    @Test
    void otherNodesAreOnTheBlackboardAndASteadyOneCausesNoWrites() {
        bench.start();
        Network imu = bus.join(20, "com.example.imu");
        bus.pass(1);
        assertThat(Stream.of("online", "name", "health", "mode", "software_version")
                        .map(key -> bench.get("/cyphal/nodes/20/" + key)))
                .containsExactly(true, "com.example.imu", "nominal", "operational", "1.2");
        bench.board.activity().enable();
        bus.pass(60);
        assertThat(bench.board.activity().items()).isEmpty();
        imu.close();
        bus.pass(4);
        assertThat(bench.get("/cyphal/nodes/20/online")).isEqualTo(false);
        assertThat(bench.get("/cyphal/nodes/online")).hasToString("[]");
    }

    @Test
    void anotherNodeWithOurNodeIdIsReportedOnceButOurOwnEchoIsNot() {
        bench.start();
        bus.pass(5);
        assertThat(bench.log).containsExactly("INFO Joined as node 42.");
        bus.join(Bench.ID, "com.example.namesake");
        bus.pass(5);
        assertThat(bench.log).hasSize(2).last().asString().contains("Another node also uses node-ID 42");
    }

    @Test
    void withoutANodeIdItIsSilentUntilItIsGrantedOne() {
        List<Heartbeat> beats = bus.overhear(Heartbeat.TYPE);
        bench.start(new Configuration());
        bus.pass(5);
        assertThat(beats).isEmpty();
        Allocator.start(bench.tool, "7".repeat(32), Map.of(), (id, owner) -> {});
        bus.pass(6);
        assertThat(bench.node.nodeId()).hasValue(65_532);
        assertThat(bench.get("/uavcan/node/id")).isEqualTo(65_532L);
        assertThat(beats).isNotEmpty();
    }

    @Test
    void theNodeIdsItHandsOutArePermanentValues(@TempDir Path state) {
        List<Integer> granted = new ArrayList<>();
        for (String uniqueId : List.of("1", "2", "1")) {
            try (Bench run = new Bench(
                            Blackboard.builder().stateDirectory(state).build())
                    .start("/cyphal/allocate_node_ids=true")) {
                CompletableFuture<Integer> grant = new CompletableFuture<>();
                Allocatee.start(run.bus.join(Envelope.NO_NODE), uniqueId.repeat(32), new Random(1), grant::complete);
                granted.add(run.bus.await(grant));
            }
        }
        assertThat(granted).containsExactly(65_532, 65_531, 65_532);
    }
}
