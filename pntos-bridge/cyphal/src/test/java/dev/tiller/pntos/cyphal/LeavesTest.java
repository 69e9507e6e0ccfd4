package dev.tiller.pntos.cyphal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tiller.blackboard.RealArray;
import dev.tiller.blackboard.config.Configuration;
import dev.tiller.bt.Status;
import dev.tiller.bt.Tree;
import dev.tiller.bt.mission.MissionLoader;
import dev.tiller.pntos.cyphal.internal.node.Presence;
import dev.tiller.pntos.cyphal.internal.transport.Port;
import dev.tiller.pntos.cyphal.internal.uavcan.Command;
import dev.tiller.pntos.cyphal.internal.uavcan.NodeInfo;
import dev.tiller.pntos.cyphal.internal.uavcan.RegisterValue;
import dev.tiller.testkit.Needs;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class LeavesTest {
    private final Bench bench = new Bench();
    private final Barometer barometer = new Barometer(bench.bus);
    private Tree tree;

    @AfterEach
    void close() {
        if (tree != null) {
            tree.close();
        }
        bench.close();
    }

    private void load(String xml) {
        if (tree != null) {
            tree.close();
        }
        tree = new MissionLoader()
                .load("test.xml", "<root BTCPP_format='4'><BehaviorTree ID='Test'>" + xml + "</BehaviorTree></root>")
                .build(bench.board, bench.bus::nanos);
    }

    /** Ticks at 10 Hz until the tree ends or the time is up. */
    private Status run(double seconds) {
        Status status = Status.RUNNING;
        for (int tick = 0; tick < seconds * 10 && status == Status.RUNNING; tick++) {
            bench.bus.pass(0.1);
            status = tree.tick();
        }
        return status;
    }

    private String outcome(String xml) {
        load(xml);
        return run(60) + ": " + tree.root().reason();
    }

    @Test
    void theDemoBringsTheSensorUpAndAgainAfterItReboots() {
        bench.start(new Configuration()
                .file(Needs.project("demos/configs/cyphal-sensor.toml"))
                .set("/uavcan/node/id=42"));
        tree = new MissionLoader()
                .load(Needs.project("demos/missions/cyphal-sensor.xml"))
                .build(bench.board, bench.bus::nanos);
        run(15);
        assertThat(bench.get("/nav/mode")).isEqualTo("measuring");
        assertThat(bench.get("/sensed/pressure_pa")).isEqualTo(101_325.0);
        barometer.reboot();
        bench.bus.pass(0.5);
        assertThat(barometer.number("barometer.rate_hz")).isZero();
        run(6);
        assertThat(barometer.number("barometer.rate_hz")).isEqualTo(5);
        assertThat(barometer.commands).containsExactly(new Command(65_535, ""));
        barometer.powerOff();
        assertThat(run(5)).isEqualTo(Status.RUNNING);
        assertThat(bench.get("/nav/mode")).isEqualTo("waiting");
    }

    @Test
    void aValueIsSentInTheRegistersOwnTypeAndReadBack() {
        bench.start();
        assertThat(outcome("""
                <Sequence>
                  <WriteCyphalRegister node="com.example.barometer" register="offsets" value="0.1;-2"/>
                  <ReadCyphalRegister node="20" register="offsets" value="{offsets}"/>
                  <WriteCyphalRegister node="20" register="offsets" value="{offsets}"/>
                  <WriteCyphalRegister node="20" register="label" value="007"/>
                  <ReadCyphalRegister node="20" register="label" value="{label}"/>
                  <SendCyphalCommand node="20" command="identify" parameter="blink" output="{said}"/>
                </Sequence>""")).startsWith("SUCCESS");
        assertThat(Stream.of("/offsets", "/label", "/said").map(bench::get))
                .containsExactly(RealArray.of(0.0999755859375, -2), "007", "42");
        assertThat(barometer.commands).containsExactly(new Command(65_529, "blink"));
    }

    @Test
    void eachFailureNamesItsCause() {
        assertThat(outcome("<IsCyphalNodeOnline node='20'/>")).contains("FAILURE", "on no Cyphal network");
        bench.start();
        assertThat(outcome("<ReadCyphalRegister node='20' register='absent' value='{v}'/>"))
                .isEqualTo("FAILURE: could not read absent on node 20: it has no such register");
        assertThat(outcome("<WriteCyphalRegister node='20' register='stubborn' value='2'/>"))
                .endsWith("the node kept 1");
        assertThat(outcome("<WriteCyphalRegister node='20' register='stubborn' value='256'/>"))
                .endsWith("outside the range of natural8");
        assertThat(outcome("<WriteCyphalRegister node='20' register='stubborn' value='1.4'/>"))
                .endsWith("does not fit natural8[1]");
        assertThat(outcome("<WriteCyphalRegister node='20' register='offsets' value='1,5'/>"))
                .endsWith("not a comma");
        assertThat(outcome("<SendCyphalCommand node='20' command='5'/>"))
                .endsWith("it answered bad state (still warming)");
        assertThat(outcome("<WaitForCyphalNode node='21' timeout_s='2'/>"))
                .isEqualTo("FAILURE: after 2.0 s, node 21 is not online");
        bench.bus.join(21, "com.example.barometer");
        assertThat(outcome("<RestartCyphalNode node='com.example.barometer' timeout_s='0'/>"))
                .contains("FAILURE", "2 nodes are named");
        assertThat(outcome("<SendCyphalCommand node='21' command='1'/>"))
                .isEqualTo("FAILURE: waited 10.0 s for an answer to: command 1 on node 21");
        assertThatThrownBy(() -> load("<SendCyphalCommand node='20' command='reboot'/>"))
                .hasMessageContaining("'reboot' is no command");
    }

    @Test
    void aLostRequestIsRepeatedUntilTheLeafIsHalted() {
        bench.start();
        bench.bus.loses = frame -> frame.envelope().port().equals(Port.request(384));
        load("<WriteCyphalRegister node='20' register='label' value='late' timeout_s='60'/>");
        run(3);
        tree.halt();
        bench.bus.loses = frame -> false;
        bench.bus.pass(5);
        assertThat(barometer.registers.get("label")).isEqualTo(new RegisterValue.Text(""));
        AtomicInteger requests = new AtomicInteger();
        bench.bus.loses = frame -> frame.envelope().port().equals(Port.request(384)) && requests.incrementAndGet() < 3;
        assertThat(run(10)).isEqualTo(Status.SUCCESS);
    }

    @Test
    void aRestartIsSeenEvenOfANodeThatHasOnlyJustStarted() {
        bench.start();
        assertThat(outcome("<RestartCyphalNode node='20'/>")).startsWith("SUCCESS");
        assertThat(bench.get("/cyphal/nodes/20/restarts")).isEqualTo(1L);
    }

    @Test
    void theWatchTellsARestartFromSilence() {
        bench.start();
        String watch = """
                <Sequence>
                  <WaitForCyphalNode node="20" restarts="{count}"/>
                  <ReactiveSequence><IsCyphalNodeOnline name="watch" node="20" restarts="{count}"/><AlwaysRunning/></ReactiveSequence>
                </Sequence>""";
        bench.bus.loop().after(Duration.ofSeconds(10), barometer::reboot);
        bench.bus.loop().after(Duration.ofSeconds(20), barometer::powerOff);
        assertThat(outcome(watch)).startsWith("FAILURE").contains("node 20 has restarted");
        assertThat(outcome(watch)).startsWith("FAILURE").contains("node 20 is not online");
    }

    @Test
    void anUnhealthyOrStartingNodeIsWaitedFor() {
        bench.start();
        AtomicReference<Presence.Condition> state = new AtomicReference<>(new Presence.Condition(0, 1, 0));
        Presence.start(bench.bus.join(30), new NodeInfo("com.example.gnss", 1, 0, "3".repeat(32)), state::get);
        load("<WaitForCyphalNode node='com.example.gnss' worst_health='advisory' node_id='{id}'/>");
        assertThat(run(3)).isEqualTo(Status.RUNNING);
        state.set(new Presence.Condition(2, 0, 0));
        assertThat(run(3)).isEqualTo(Status.RUNNING);
        state.set(new Presence.Condition(1, 0, 0));
        assertThat(run(3)).isEqualTo(Status.SUCCESS);
        assertThat(bench.get("/id")).isEqualTo(30L);
        assertThat(outcome("<IsCyphalNodeOnline node='{id}' worst_health='nominal'/>"))
                .isEqualTo("FAILURE: node 30 com.example.gnss (advisory, operational) is online");
    }
}
